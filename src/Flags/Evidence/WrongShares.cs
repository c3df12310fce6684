namespace Notf.Flags.Evidence;

/// <summary>
/// For each seat, the share of its role's other firms that are wrong. Each counts by its rows, up to as many as this seat has:
/// a dozen junk names cast doubt on another name that is seen once, and none on a firm in hundreds of contracts.
/// </summary>
internal static class WrongShares
{
    // A share starts from this many sound firms.
    private const double PriorFirms = 5;

    /// <param name="chances">Each seat's chance of being wrong.</param>
    public static double[] Of(SeatTable table, double[] chances)
    {
        var shares = new double[chances.Length];
        for (var role = 0; role < table.Roles; role++)
        {
            var seats = table.SeatsOfRole(role).ToArray().OrderBy(seat => table.Holders(seat).Length).ToArray();
            var (smallerRows, smallerWrongRows, largerWrong) = (0.0, 0.0, seats.Sum(seat => chances[seat]));
            foreach (var (at, seat) in seats.Index())
            {
                var (rows, larger) = (table.Holders(seat).Length, seats.Length - at - 1);
                largerWrong -= chances[seat];
                shares[seat] = Math.Max(0, smallerWrongRows / rows + largerWrong) / (smallerRows / rows + larger + PriorFirms);
                (smallerRows, smallerWrongRows) = (smallerRows + rows, smallerWrongRows + rows * chances[seat]);
            }
        }

        return shares;
    }
}
