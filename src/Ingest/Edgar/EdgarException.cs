namespace Notf.Ingest.Edgar;

internal enum EdgarFault
{
    /// <summary>No reply, a cut one, an error page or a server's error, which another try may cure.</summary>
    Passing,

    /// <summary>A 403 whose body does not say why.</summary>
    Forbidden,

    /// <summary>The SEC has shut this client out, and prolongs that while requests keep coming.</summary>
    Blocked,

    Absent,

    /// <summary>A reply that Notf will not take however often it asks: too large, or a redirect to another host.</summary>
    Unacceptable,
}

internal sealed class EdgarException(EdgarFault fault, string cause, TimeSpan? retryAfter = null) : Exception(cause)
{
    public EdgarFault Fault { get; } = fault;

    public TimeSpan? RetryAfter { get; } = retryAfter;

    /// <summary>Whether the fault lies with the one file, and so says nothing of the service.</summary>
    public bool IsLasting => Fault is EdgarFault.Absent or EdgarFault.Unacceptable;
}
