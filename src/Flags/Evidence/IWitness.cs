namespace Notf.Flags.Evidence;

[Flags]
internal enum EvidenceKinds
{
    None = 0,
    SimilarContracts = 1,
    Regression = 2,
    Partners = 4,
    Namesakes = 8,
    Syndicates = 16,
    Communities = 32,
    Habits = 64,
    Headcounts = 128,
    Company = 256,
    TrackRecords = 512,
    All = 1023,
}

/// <summary>
/// One kind of evidence. A witness speaks about one contract at a time and leaves that contract out of all its counts,
/// so that a wrong row cannot vouch for itself.
/// </summary>
internal interface IWitness
{
    EvidenceKinds Kind { get; }

    /// <summary>Turns to a contract, and raises in <paramref name="expected"/> the seats that it would expect there, from 0 to 1.</summary>
    void Study(int contract, Sheet<float> expected);

    /// <summary>Writes its clues about a seat; <paramref name="own"/> is 1 if the contract has the seat and 0 if not.</summary>
    void Testify(int seat, int own, ref Clues clues);
}
