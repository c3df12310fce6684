namespace Notf.Flags.Names;

/// <summary>The features of each seat's name, and what else is known of it.</summary>
internal sealed class SeatNames
{
    private readonly IReadOnlyList<string> names;
    private readonly SeatTable table;
    private readonly FeatureTable features;
    private readonly int[] contracts;
    private readonly NameShapes shapes;
    private readonly SpeltName[] spellings;

    // By seat: see Relatives.Credit.
    private readonly double[] credits;

    /// <param name="features">Gets the features, by seat.</param>
    public SeatNames(IReadOnlyList<string> names, SeatTable table, FeatureTable features, Workers workers)
    {
        (this.names, this.table, this.features) = (names, table, features);
        contracts = new int[table.Institutions];
        var last = new Triple(-1, -1, -1);
        foreach (var row in table.Rows)
        {
            contracts[row.Institution] += row.Institution != last.Institution | row.Contract != last.Contract ? 1 : 0;
            last = row;
        }

        (shapes, spellings) = (new NameShapes(names, contracts), [.. names.Select(name => new SpeltName(name))]);
        (Corrections, credits) = (new int[table.Seats.Length], new double[table.Seats.Length]);
        workers.Each(table.Roles, Measure);
    }

    /// <summary>For each seat, the commoner firm of its role whose name it nearly spells, or -1.</summary>
    public int[] Corrections { get; }

    public NameShape ShapeOf(int firm) => shapes[firm];

    public bool IsRelative(int seat) => credits[seat] >= 0.5;

    public bool AreNear(int firm, int other) => spellings[firm].IsNear(spellings[other]);

    public bool BeginAlike(int firm, int other) => spellings[firm].Begins(spellings[other]) || spellings[other].Begins(spellings[firm]);

    /// <summary>How much more alike two names are written than the role's names usually are, from 0 to 1.</summary>
    public double Likeness(int seat, int firm)
    {
        // The least likeness of a name that holds the other or is part of it. A typo in a very short name has nearly as much.
        const double Contained = 0.8;
        var (own, usual) = (table.Seats[seat].Institution, features[seat, Feature.UsualLikeness]);
        var related = shapes[own].Whole == firm || shapes[own].Held.Contains(firm) || BeginAlike(own, firm) ? Contained
            : Corrections[seat] == firm ? Contained * (1 - usual) : 0;
        var likeness = Math.Max(related, (spellings[own].Likeness(spellings[firm]) - usual) / (1 - usual));
        return shapes[own].Base == firm ? likeness * (1 - credits[seat]) : likeness;
    }

    private void Measure(int role)
    {
        var seats = table.SeatsOfRole(role).ToArray();
        var (firms, counts) =
            (Array.ConvertAll(seats, seat => table.Seats[seat].Institution), Array.ConvertAll(seats, seat => table.Holders(seat).Length));
        var spelt = Array.ConvertAll(firms, firm => spellings[firm]);
        var (usual, right) = (new RoleNames(Array.ConvertAll(firms, firm => names[firm]), spelt, counts),
            SpeltName.Corrections(spelt, counts, orCutShort: true));

        // In some roles it is the rule to hold another's name, as a trust's holds its sponsor's.
        var holding = 0.0;
        for (var at = 0; at < seats.Length; at++)
            holding += shapes[firms[at]].Held.Length > 0 ? (double)counts[at] / table.RowsOfRole[role] : 0;
        var relatives = new Relatives(shapes, firms, counts);
        for (var at = 0; at < seats.Length; at++)
        {
            var seat = seats[at];
            credits[seat] = relatives.Credit(firms[at], counts[at]);
            var (name, shape) = (names[firms[at]], shapes[firms[at]]);
            Corrections[seat] = right[at] < 0 ? -1 : firms[right[at]];
            features[seat, Feature.LowerCase] = shape.LowerCase;
            features[seat, Feature.RareMark] = shape.RareMark;
            features[seat, Feature.OddPattern] = usual.OddPattern(name);
            features[seat, Feature.NameLength] = usual.LengthScore(name);
            features[seat, Feature.HeldNames] = shape.HeldWeight * (1 - holding * holding) * (1 - credits[seat]);
            features[seat, Feature.Fragment] = shape.Fragment;
            features[seat, Feature.OddStart] = shape.OddStart;
            features[seat, Feature.Misspelling] = right[at] < 0 ? 0 : Math.Log((double)counts[right[at]] / counts[at]);
            features[seat, Feature.MisspeltWord] = shape.MisspeltWord;
            features[seat, Feature.NameCount] = Math.Log(contracts[firms[at]]);
            features[seat, Feature.UsualLikeness] = usual.UsualLikeness;
        }
    }
}
