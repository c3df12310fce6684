namespace Notf.Flags.Learning;

/// <summary>The ways in which an extraction goes wrong.</summary>
internal enum Cause
{
    /// <summary>Any firm is added in any role.</summary>
    StrayName,

    /// <summary>A party is given one more role.</summary>
    ExtraRole,

    /// <summary>A row of another contract is added.</summary>
    Borrowed,

    /// <summary>Many rows of one other contract are added.</summary>
    Leak,

    /// <summary>The same wrong seat is added to many contracts.</summary>
    RepeatedAddition,

    /// <summary>A party is put in the wrong role.</summary>
    WrongRole,

    /// <summary>Two or more parties trade roles.</summary>
    SwappedRoles,

    /// <summary>Any other firm is read in a party's place.</summary>
    WrongFirm,

    /// <summary>A party's name is garbled into one that is seen nowhere else.</summary>
    GarbledName,

    /// <summary>The same firm or role is misread the same way in many contracts.</summary>
    RepeatedConfusion,

    /// <summary>Another firm that plays the role is read in a party's place, which looks just like a real change of partner.</summary>
    LookAlike,

    /// <summary>A row is lost.</summary>
    Dropped,

    /// <summary>Many rows of a contract are lost.</summary>
    Truncated,
}
