using System.Text;
using System.Text.RegularExpressions;
using Notf.Reports.Pages;

namespace Notf.Reports.Tests.Pages;

public sealed class ModuleLinkerTests
{
    [Theory]
    [InlineData("import * as all from \"./parts/a.js\";", "main.js has a form that cannot be linked: import * as all")]
    [InlineData("import { one as two } from \"./parts/a.js\";", "main.js imports \"one as two\", which parts/a.js does not export")]
    [InlineData("export default 1;", "main.js has a form that cannot be linked: export default")]
    [InlineData("export let count = 1;", "main.js has a form that cannot be linked: export let")]
    [InlineData("const later = import(\"./parts/a.js\");", "main.js has a form that cannot be linked: import(")]
    [InlineData("import { hidden } from \"./parts/a.js\";", "main.js imports \"hidden\", which parts/a.js does not export")]
    [InlineData("import { one } from \"./a.js\";", "main.js imports a.js, which does not exist")]
    [InlineData("import { two } from \"./parts/b.js\";", "parts/b.js imports main.js, which closes a cycle")]
    public void What_would_not_mean_the_same_when_linked_is_refused(string main, string refusal)
    {
        var modules = new Dictionary<string, string>
        {
            ["main.js"] = main,
            ["parts/a.js"] = "export const one = 1;\nconst hidden = 2;",
            ["parts/b.js"] = "import { start } from \"../main.js\";\nexport const two = 2;",
        };

        var failure = Assert.Throws<InvalidOperationException>(() => ModuleLinker.Link(modules, "main.js"));

        Assert.StartsWith(refusal, failure.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_folders_of_the_scripts_import_in_one_direction()
    {
        List<string> order = ["common", "transport", "review", "market", "browse"];
        var modules = Encoding.UTF8.GetString(Bundle.Script).Split("\nnotf[\"").Skip(1).SkipLast(1);

        var imports = modules.SelectMany(
            module => Regex.Matches(module, "= notf\\[\"(\\w+)/"),
            (module, import) =>
                (Importer: module[..module.IndexOf('"', StringComparison.Ordinal)], Folder: import.Groups[1].Value)).ToList();

        Assert.Equal(order.SkipLast(1).Order(), imports.Select(import => import.Folder).Intersect(order.SkipLast(1)).Order());
        Assert.All(imports, import => Assert.InRange(order.IndexOf(import.Folder), 0, order.IndexOf(import.Importer.Split('/')[0])));
    }
}
