using System.Runtime.CompilerServices;

namespace Notf.Flags.Evidence;

/// <summary>What each institution usually does, and how open each role is to newcomers.</summary>
internal sealed class Habits : IWitness
{
    // Kinship is kept for the commonest roles only, as it is a square table.
    private const int KnownRoles = 128;

    private readonly SeatTable table;
    private readonly int[] rankOfRole;
    private readonly float[,] kinship;
    private readonly float[] kindred;
    private readonly int[] loneSeatsOfRole;
    private readonly int[] loneFirmsOfRole;

    public Habits(SeatTable table)
    {
        this.table = table;
        rankOfRole = new int[table.Roles];
        var rank = 0;
        foreach (var role in Enumerable.Range(0, table.Roles).OrderByDescending(role => table.RowsOfRole[role]))
            rankOfRole[role] = rank++;
        kinship = Kinship();
        kindred = new float[table.Seats.Length];
        loneSeatsOfRole = new int[table.Roles];
        loneFirmsOfRole = new int[table.Roles];
        for (var seat = 0; seat < kindred.Length; seat++)
        {
            var (institution, role) = table.Seats[seat];
            kindred[seat] = KindredShare(institution, role, _ => false);
            loneSeatsOfRole[role] += table.Holders(seat).Length == 1 ? 1 : 0;
            loneFirmsOfRole[role] += table.RowsOfInstitution[institution] == 1 ? 1 : 0;
        }
    }

    public EvidenceKinds Kind => EvidenceKinds.Habits;

    public void Study(int contract, Sheet<float> expected)
    {
        // Habits are the same for every contract.
    }

    /// <summary>The log of the chance that this firm is the one in this role, knowing nothing of the contract.</summary>
    public float Plausibility(int seat, int own) =>
        Clues.Log((table.Holders(seat).Length - own + 0.1f) / (table.RowsOfRole[table.Seats[seat].Role] + 1) + 0.2f * kindred[seat]);

    /// <summary>The log of the share of the firm's other rows that are in this role.</summary>
    public float Devotion(int seat, int own) =>
        Clues.Log((table.Holders(seat).Length - own + 0.2f) / (table.RowsOfInstitution[table.Seats[seat].Institution] - own + 1));

    /// <summary>For a seat of the contract: near 1 when its firm is known for unrelated roles, or is new where newcomers are rare.</summary>
    public float Unfamiliarity(int seat)
    {
        var (institution, role) = table.Seats[seat];
        if (table.RowsOfInstitution[institution] == 1)
            return 0.8f / (1 + MathF.Pow(16f * loneFirmsOfRole[role] / table.RowsOfRole[role], 2));
        var devotion = (table.Holders(seat).Length - 0.7f) / table.RowsOfInstitution[institution];
        return 1 / (1 + 50 * devotion * devotion) / (1 + 60 * kindred[seat]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Testify(int seat, int own, ref Clues clues)
    {
        var (institution, role) = table.Seats[seat];
        var (inRole, inAny) = (table.Holders(seat).Length - own, table.RowsOfInstitution[institution] - own);
        clues.AddCount(inRole);
        clues.AddCount(inAny - inRole);
        clues.Add(Devotion(seat, own));
        clues.Add(inRole == 0 && inAny > 0 ? 1 : 0);
        clues.Add(inAny == 0 ? 1 : 0);
        clues.Add(Plausibility(seat, own));
        clues.AddCount(kindred[seat], 2e-4f);
        clues.AddCount((float)table.RowsOfRole[role] / table.Contracts, 0.01f);
        clues.AddOdds(loneSeatsOfRole[role] - (inRole == 0 ? own : 0), table.RowsOfRole[role], 0.5f);
        clues.AddOdds(loneFirmsOfRole[role] - (inAny == 0 ? own : 0), table.RowsOfRole[role], 0.5f);
    }

    private float Share(int seat) => (float)table.Holders(seat).Length / table.RowsOfRole[table.Seats[seat].Role];

    /// <summary>Two roles are akin when the same firms fill them: the squared Bhattacharyya coefficient of their shares.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float[,] Kinship()
    {
        var size = Math.Min(KnownRoles, table.Roles);
        var overlap = new float[size, size];
        for (var seat = 0; seat < table.Seats.Length; seat++)
        {
            var rank = rankOfRole[table.Seats[seat].Role];
            if (rank >= size || table.Holders(seat).Length < 2)
                continue;
            foreach (var other in table.SeatsOfInstitution(table.Seats[seat].Institution))
            {
                var otherRank = rankOfRole[table.Seats[other].Role];
                if (other != seat && otherRank < size && table.Holders(other).Length > 1)
                    overlap[rank, otherRank] += MathF.Sqrt(Share(seat) * Share(other));
            }
        }

        for (var rank = 0; rank < size; rank++)
        {
            var total = 0.05f;
            for (var other = 0; other < size; other++)
                total += overlap[rank, other] *= overlap[rank, other];
            for (var other = 0; other < size; other++)
                overlap[rank, other] /= total;
        }

        return overlap;
    }

    /// <summary>The firm's share of the roles akin to this one: a bank that is custodian elsewhere is a likely trustee.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float KindredShare(int institution, int role, Func<int, bool> leftOut)
    {
        var share = 0f;
        if (rankOfRole[role] >= KnownRoles)
            return share;
        foreach (var seat in table.SeatsOfInstitution(institution))
        {
            if (rankOfRole[table.Seats[seat].Role] is < KnownRoles and var other && !leftOut(seat))
                share += kinship[rankOfRole[role], other] * Share(seat);
        }

        return share;
    }
}
