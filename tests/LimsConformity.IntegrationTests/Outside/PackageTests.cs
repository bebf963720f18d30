using System.IO.Compression;
using System.Reflection.PortableExecutable;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace LimsConformity.IntegrationTests;

[Collection(nameof(PackedHost))]
public sealed class PackageTests
{
    private static string[][] Notices =>
        [
            .. File.ReadLines(Path.Combine(Repository, "THIRD-PARTY-NOTICES.md"))
                .Where(line => line.StartsWith("| ", StringComparison.Ordinal))
                .Skip(1)
                .Select(line => line.Split('|', StringSplitOptions.TrimEntries)[1..]),
        ];

    [Fact]
    public async Task The_packages_pin_each_other_and_bound_Marten_and_Wolverine()
    {
        List<string> ranges = [];
        foreach (string library in PackedHost.Libraries)
        {
            await using var package = await ZipFile.OpenReadAsync(await PackedHost.PackageAsync(library), Cancellation);
            await using var nuspec = await package.GetEntry($"{library}.nuspec")!.OpenAsync(Cancellation);
            ranges.AddRange(
                XDocument
                    .Load(nuspec)
                    .Descendants()
                    .Where(element => element.Name.LocalName == "dependency")
                    .Select(dependency =>
                        $"{library} → {dependency.Attribute("id")!.Value} {dependency.Attribute("version")!.Value}"
                    )
            );
        }

        Assert.Equal(
            [
                $"LimsConformity → LimsConformity.Decisions [{PackedHost.Version}]",
                $"LimsConformity.Documents → LimsConformity [{PackedHost.Version}]",
                $"LimsConformity.Web → LimsConformity.Documents [{PackedHost.Version}]",
            ],
            ranges.Where(range => range.Contains("→ LimsConformity", StringComparison.Ordinal))
        );
        Assert.Contains("LimsConformity → Marten [9.62.0, 10.0.0)", ranges);
        Assert.Contains("LimsConformity → WolverineFx.Marten [6.64.2, 7.0.0)", ranges);
    }

    [Fact]
    public async Task Each_package_carries_its_symbols_and_the_text_of_every_licence()
    {
        string[] texts =
        [
            "LICENSE",
            "THIRD-PARTY-NOTICES.md",
            "licenses/OFL-1.1.txt",
            .. Notices.Select(row => $"licenses/{row[1]}.txt"),
        ];
        foreach (string library in PackedHost.Libraries)
        {
            await using var package = await ZipFile.OpenReadAsync(await PackedHost.PackageAsync(library), Cancellation);
            await using var packed = await package.GetEntry($"lib/net10.0/{library}.dll")!.OpenAsync(Cancellation);
            using var bytes = new MemoryStream();
            await packed.CopyToAsync(bytes, Cancellation);
            using var assembly = new PEReader([.. bytes.ToArray()]);

            Assert.Contains(assembly.ReadDebugDirectory(), entry =>
                entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb
            );
            Assert.Empty(texts.Except(package.Entries.Select(entry => entry.FullName)));
        }
    }

    [Fact]
    public void The_notices_name_every_package_that_the_tool_carries()
    {
        var dependencies = JsonNode.Parse(
            File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "lims-conformity.deps.json"))
        )!;
        string[] carried =
        [
            .. dependencies["targets"]!
                .AsObject()
                .Single()
                .Value!.AsObject()
                .Where(library =>
                    library.Value!["runtime"] is not null
                    && (string?)dependencies["libraries"]![library.Key]!["type"] == "package"
                )
                .Select(library => library.Key.Split('/')[0]),
        ];

        Assert.Contains("Marten", carried);
        Assert.Empty(carried.Except(Notices.SelectMany(row => row[0].Split(", "))));
    }
}
