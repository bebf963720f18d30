using System.CommandLine;

namespace LimsConformity.Cli;

internal static class SpecificationCommands
{
    public static Command Group =>
        new("specifications", "Lists, shows, checks and publishes specifications")
        {
            new Verb("list", "Lists every version of every specification", ListAsync),
            new Verb(
                "show",
                "Prints a specification's limits",
                ShowAsync,
                Inputs.Positional("name", "Its name"),
                Inputs.Text("specification-version", "N", "An earlier version")
            ),
            new Verb(
                "check",
                "Shows how a table of limits is read, with no database",
                run => Task.FromResult(Check(run)),
                [
                    File,
                    Inputs.Text("name", "NAME", "Its name"),
                    Inputs.Text("from", "DATE", "Its first day in force"),
                    .. Inputs.Table,
                ]
            ),
            new Verb(
                "publish",
                "Publishes a table of limits as the next version",
                PublishAsync,
                [
                    File,
                    Inputs.Required("name", "NAME", "Its name"),
                    Inputs.Required("from", "DATE", "Its first day in force"),
                    Inputs.Text(
                        "specification-version",
                        "N",
                        "The version that it is to be; needed to return to limits that a later version replaced"
                    ),
                    .. Inputs.Table,
                ]
            ),
        };

    private static Argument File => Inputs.Positional("file", "A CSV, TSV or xlsx table, with a parameter in each row");

    private static async Task<Outcome<Exit>> ListAsync(Invocation run) =>
        run.PrintEach(
            await new CatalogueReader(await run.OpenAsync()).ListSpecificationsAsync(run.Cancellation),
            specification => [Title(specification)]
        );

    private static Task<Outcome<Exit>> ShowAsync(Invocation run) =>
        run
            .Fields.Checked(run.Fields.Whole("specificationVersion"))
            .ThenAsync(async version =>
                (
                    await new CatalogueReader(await run.OpenAsync()).GetSpecificationAsync(
                        run.Fields.Required("name"),
                        version,
                        run.Cancellation
                    )
                ).Select(specification =>
                    run.Print(specification, _ => [Title(specification), .. Limits(specification)])
                )
            );

    private static Outcome<Exit> Check(Invocation run) =>
        Files
            .ReadTable(run.Fields.Required("file"))
            .Then(file =>
                Read(
                    run,
                    file,
                    Catalogue.Empty,
                    run.Fields.Text("name") ?? file.Name,
                    run.Fields.Day("from") ?? DateOnly.MinValue
                )
            )
            .Select(table => run.Print(table.Specification, Limits));

    private static Task<Outcome<Exit>> PublishAsync(Invocation run) =>
        Files
            .ReadTable(run.Fields.Required("file"))
            .ThenAsync(async file =>
                await Read(
                        run,
                        file,
                        await new CatalogueReader(await run.OpenAsync()).LoadAsync(run.Cancellation),
                        run.Fields.Required("name"),
                        run.Fields.RequiredDay("from")
                    )
                    .ThenAsync(async table =>
                        await run.SealAsync(await run.ExecuteAsync(table.ToCommand(Invocation.By)), published =>
                            run.Print(published, _ => [Title(published)])
                        )
                    )
            );

    private static Outcome<SpecificationTable> Read(
        Invocation run,
        TableFile file,
        Catalogue catalogue,
        string name,
        DateOnly from
    ) =>
        SpecificationFile
            .Read(file, run.Fields, name, from, catalogue)
            .Select(table =>
            {
                run.Note(table.Notes);
                return table;
            });

    private static string Title(Specification specification) =>
        FormattableString.Invariant(
            $"{specification.Name}, version {specification.Version}, in force from {specification.InForceFrom:yyyy-MM-dd}: {specification.Limits.Count} parameters"
        );

    private static IEnumerable<string> Limits(Specification specification) =>
        TextTable.Lines([
            ["Parameter", "Limit", "Unit", "Range", "U", "Aliases", "Formula"],
            .. specification.Limits.Select(limit =>
                (string[])
                    [
                        limit.Parameter,
                        limit.Requirement is { } requirement ? Notation.Limits(requirement, Language.En) : "–",
                        limit.Requirement?.Unit ?? limit.Unit ?? "",
                        limit.Range is { } range
                            ? $"{Notation.Limits(range.Lower, range.Upper, Language.En)} {limit.Unit}"
                            : "",
                        string.Join(
                            " | ",
                            (limit.Methods ?? [])
                                .Select(figures => $"{figures.Method}: {figures.Uncertainty}")
                                .Prepend(limit.Uncertainty)
                                .OfType<string>()
                        ),
                        string.Join("; ", limit.Aliases ?? []),
                        $"{limit.Formula} {limit.BelowRange?.Code()} {limit.Combine?.Code()}".Trim(),
                    ]
            ),
        ]);
}
