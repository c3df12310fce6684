using Mono.Cecil;

namespace Notf.Worker.Tests;

/// <summary>Holds the code to the layout that docs/architecture.md describes.</summary>
public class LayoutTests
{
    private const int LineWidth = 140;

    /// <summary>For each project, the projects that it may use, and its folders that others may use besides its top one.</summary>
    private static readonly Dictionary<string, (string Uses, string Offers)> Projects = new()
    {
        ["Common"] = ("", "Inputs"),
        ["Names"] = ("", ""),
        ["Factorize"] = ("", ""),
        ["Tables"] = ("Common Names", "Formats Headers Values"),
        ["Documents"] = ("Common Names", "Formats"),
        ["Db"] = ("Common Names", "Documents Edgar Flags Market Model Names Pages Review Roles Runs Sources Tensor"),
        ["Ingest"] = ("Common Names Tables Documents Db", "Edgar Evidence Names Storage"),
        ["TensorBuild"] = ("Common Db Factorize", ""),
        ["Market"] = ("Names Factorize", "Programmes Summaries Teams Ties Time"),
        ["Flags"] = ("Names Factorize Market", "Checking"),
        ["Review"] = ("Common Names Tables Db Ingest", "Auditing Mistakes"),
        ["Publishing"] = ("Common Names Db TensorBuild Factorize Market Flags Review", "Market"),
        ["Reports"] = ("Common Names Db Review", "Export Pages"),
        ["Worker"] = ("Common Names Tables Documents Db Ingest TensorBuild Factorize Market Flags Review Publishing Reports", ""),
    };

    private static readonly List<TypeDefinition> Types =
    [
        .. Projects.Keys.Select(project => Path.Combine(AppContext.BaseDirectory, project == "Worker" ? "notf.dll" : $"Notf.{project}.dll"))
            .SelectMany(path => ModuleDefinition.ReadModule(path).Types).Where(IsOurs),
    ];

    private static readonly List<(Place From, Place To, string Example)> Uses =
    [
        .. Types.SelectMany(
            type => UsedBy(type).Where(IsOurs).Select(used => (PlaceOf(type), PlaceOf(used), $"{type.Name} -> {used.Name}")))
            .DistinctBy(use => (use.Item1, use.Item2)),
    ];

    [Fact]
    public void A_project_uses_only_what_the_projects_below_it_offer() => AssertNone(Uses
        .Where(use => use.From.Project != use.To.Project && !(Projects[use.From.Project].Uses.Split(' ').Contains(use.To.Project)
            && Projects[use.To.Project].Offers.Split(' ').Append("").Contains(use.To.Folder))));

    [Fact]
    public void No_folder_leads_back_to_itself_through_its_siblings()
    {
        var left = Uses.FindAll(use =>
            use.From.Project == use.To.Project && use.From != use.To && use.From.Folder != "" && use.To.Folder != "");
        Assert.NotEmpty(left);

        while (left.RemoveAll(use => !left.Exists(next => next.From == use.To) || !left.Exists(last => last.To == use.From)) > 0)
        {
        }

        AssertNone(left);
    }

    [Fact]
    public void No_two_types_have_one_name() => AssertNone(Types.GroupBy(type => type.Name)
        .Where(alike => alike.Count() > 1).Select(alike => string.Join(' ', alike.Select(type => type.FullName))));

    [Fact]
    public void Code_keeps_to_the_line_width()
    {
        var files = ChildProcess.Run(ChildProcess.Command(Checkout.Root, "git", "ls-files", "*.cs", "*.js", ":!db/Migrations")).Output
            .Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.SkipWhen(files.Length == 0, "This is no git checkout.");

        AssertNone(files.SelectMany(file => File.ReadLines(Path.Combine(Checkout.Root, file)).Index()
            .Where(line => line.Item.Length > LineWidth).Select(line => $"{file}:{line.Index + 1}")));
    }

    // Assert.Empty would show only the first few.
    private static void AssertNone<T>(IEnumerable<T> faults) => Assert.True(!faults.Any(), string.Join('\n', faults));

    private static bool IsOurs(TypeReference type) =>
        type.Namespace.StartsWith("Notf.", StringComparison.Ordinal) && !type.Name.Contains('<');

    private static Place PlaceOf(TypeReference type) => type.Namespace.Split('.') is var parts && parts.Length > 2
        ? new Place(parts[1], parts[2]) : new Place(parts[1], "");

    private static IEnumerable<TypeReference> UsedBy(TypeDefinition type)
    {
        var operands = type.Methods.Where(method => method.HasBody)
            .SelectMany(method => method.Body.Instructions, (_, step) => step.Operand);
        var named = operands.Select(operand => operand as TypeReference ?? (operand as MemberReference)?.DeclaringType)
            .Concat(type.Fields.Select(field => field.FieldType))
            .Concat(type.Methods.SelectMany(method => method.Parameters.Select(given => given.ParameterType).Append(method.ReturnType)));
        return named.OfType<TypeReference>().SelectMany(Parts).Concat(type.NestedTypes.SelectMany(UsedBy));

        static IEnumerable<TypeReference> Parts(TypeReference type) => type switch
        {
            GenericInstanceType generic => generic.GenericArguments.Append(generic.ElementType).SelectMany(Parts),
            TypeSpecification wrapped => Parts(wrapped.ElementType),
            GenericParameter => [],
            _ => type.IsNested ? Parts(type.DeclaringType) : [type],
        };
    }

    private readonly record struct Place(string Project, string Folder)
    {
        public override string ToString() => $"{Project}/{Folder}";
    }
}
