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
            // Each seat is the low half of its entry, and its rows are the high half.
            var (ofRole, smallerRows, smallerWrongRows, largerWrong) = (new long[table.SeatsOfRole(role).Length], 0.0, 0.0, 0.0);
            var larger = 0;
            foreach (var seat in table.SeatsOfRole(role))
                (ofRole[larger++], largerWrong) = ((long)table.Holders(seat).Length << 32 | (uint)seat, largerWrong + chances[seat]);
            Array.Sort(ofRole);
            foreach (var entry in ofRole)
            {
                var (seat, rows) = ((int)entry, entry >> 32);
                larger--;
                largerWrong -= chances[seat];
                shares[seat] = Math.Max(0, smallerWrongRows / rows + largerWrong) / (smallerRows / rows + larger + PriorFirms);
                (smallerRows, smallerWrongRows) = (smallerRows + rows, smallerWrongRows + rows * chances[seat]);
            }
        }

        return shares;
    }
}
