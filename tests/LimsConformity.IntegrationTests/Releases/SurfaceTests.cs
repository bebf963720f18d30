using System.CommandLine;
using System.Reflection;

namespace LimsConformity.IntegrationTests;

/// <summary>
/// What programs are written against. The public types are pinned by the PublicAPI files beside each project.
/// </summary>
public sealed class SurfaceTests
{
    [Fact]
    public async Task The_OpenAPI_document_is_the_pinned_one()
    {
        await using var lab = await Lab.OpenAsync();
        await using var service = await RunningService.StartAsync(lab);

        var reply = await service.As(Role.Auditor).GetAsync("/openapi/v1.json");

        Assert.NotNull(reply.Expect(200)["paths"]!["/api/v1/orders/{id}/results"]!["post"]!["requestBody"]);
        Pinned.AssertEqual("docs/openapi.json", reply.Text.ReplaceLineEndings("\n") + "\n");
    }

    [Fact]
    public void The_commands_and_their_options_are_the_pinned_ones()
    {
        Pinned.AssertEqual(
            "tests/LimsConformity.IntegrationTests/Releases/commands.txt",
            string.Concat(Describe("", Tool.Commands()))
        );

        static IEnumerable<string> Describe(string name, Command command) =>
            command
                .Subcommands.SelectMany(inner => Describe($"{name}{inner.Name} ", inner))
                .Prepend(
                    name
                        + string.Join(
                            ' ',
                            command
                                .Arguments.Select(argument => argument.Name.ToUpperInvariant())
                                .Concat(
                                    command.Options.Select(option => option.Required ? option.Name : $"[{option.Name}]")
                                )
                        )
                        + "\n"
                );
    }

    [Fact]
    public void References_point_toward_the_decisions_which_know_no_database()
    {
        Assembly[] inward =
        [
            typeof(Tool).Assembly,
            typeof(LimsConformityApi).Assembly,
            typeof(TableFile).Assembly,
            typeof(Ledger).Assembly,
            typeof(Decider).Assembly,
        ];

        foreach (var (index, assembly) in inward.Index())
            Assert.Empty(NamesIn(assembly).Intersect(inward[..index].Select(outer => outer.GetName().Name)));
        Assert.Equal(
            ["MathNet.Numerics"],
            NamesIn(typeof(Decider).Assembly).Where(name => !name!.StartsWith("System", StringComparison.Ordinal))
        );
        Assert.Empty(typeof(Tool).Assembly.GetExportedTypes());

        static IEnumerable<string?> NamesIn(Assembly assembly) =>
            assembly.GetReferencedAssemblies().Select(name => name.Name);
    }
}
