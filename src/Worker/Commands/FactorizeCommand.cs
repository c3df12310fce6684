using Notf.Worker.Cli;

namespace Notf.Worker.Commands;

internal static class FactorizeCommand
{
    public static NotfCommand Create() => new("factorize", "Factorize", "notf factorize");
}
