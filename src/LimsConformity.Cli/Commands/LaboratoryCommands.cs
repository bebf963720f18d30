using System.CommandLine;
using System.Text.Json;

namespace LimsConformity.Cli;

internal static class LaboratoryCommands
{
    private static readonly string[] Details = [.. DetailFields.NamesOf<LaboratoryDetails>()];

    public static Command Group =>
        new("laboratory", "Shows and records what reports say of the laboratory")
        {
            new Verb("show", "Prints the details that reports use", ShowAsync),
            new Verb(
                "set",
                "Records the details that are given, and keeps the others",
                DescribeAsync,
                [
                    .. Details.Select(OptionOf),
                    Inputs.Many("clear", "DETAIL", "Removes a detail, named as its option is"),
                    Inputs.Text("reason", "TEXT", "Why a detail that is on record changes"),
                ]
            ),
            new Verb(
                "set-logo",
                "Sets the logo of later reports",
                SetLogoAsync,
                Inputs.Positional("file", "A PNG or JPEG file")
            ),
            new Verb("remove-logo", "Leaves the logo out of later reports", run => ChangeLogoAsync(run, null)),
            new Verb("history", "Lists the changes to the details and the logo", ListChangesAsync),
        };

    private static string OptionNameOf(string detail) => JsonNamingPolicy.KebabCaseLower.ConvertName(detail);

    private static Option OptionOf(string detail)
    {
        string name = OptionNameOf(detail);
        string description = DetailWords.NameOf(detail).English;
        return detail.EndsWith("Pattern", StringComparison.Ordinal)
            ? Inputs.Text(
                name,
                "PATTERN",
                $"{description}, such as {{nnn}}/{{year}}; also {{n}}, {{yy}}, {{month}} and {{order}}"
            )
            : Inputs.Text(name, "TEXT", description);
    }

    private static async Task<Outcome<Exit>> ShowAsync(Invocation run)
    {
        var reader = new LaboratoryReader(await run.OpenExistingAsync());
        return run.Print(new LaboratoryView(await reader.LoadAsync(run.Cancellation)), LinesOf);
    }

    private static Task<Outcome<Exit>> DescribeAsync(Invocation run)
    {
        Dictionary<string, string> given = Details
            .Where(name => run.Fields.All(name) is not [])
            .ToDictionary(name => name, run.Fields.Required);
        foreach (string option in run.Fields.All("clear"))
        {
            if (Details.FirstOrDefault(detail => OptionNameOf(detail) == option) is not { } cleared)
                run.Fields.Check.Add("clear", InputMessages.NotOneOf(string.Join(", ", Details.Select(OptionNameOf))));
            else if (!given.TryAdd(cleared, ""))
                run.Fields.Check.Add(option, RequestMessages.GivenTwice);
        }

        var command = new DescribeLaboratory
        {
            By = Invocation.By,
            Details = DetailFields.From<LaboratoryDetails>(given),
            Reason = run.Fields.Text("reason"),
        };
        return run.WriteAsync(command, LinesOf);
    }

    private static Task<Outcome<Exit>> SetLogoAsync(Invocation run) =>
        Files
            .ReadBytes(run.Fields.Required("file"), LogoFile.MaxBytes, LogoFile.TooLarge)
            .Then(LogoFile.Read)
            .ThenAsync(logo => ChangeLogoAsync(run, logo));

    private static Task<Outcome<Exit>> ChangeLogoAsync(Invocation run, Logo? logo) =>
        run.WriteAsync(new ChangeLogo { By = Invocation.By, Logo = logo }, LinesOf);

    private static async Task<Outcome<Exit>> ListChangesAsync(Invocation run)
    {
        Store store = await run.OpenExistingAsync();
        return await run.PrintAllAsync(
            paging => new LaboratoryReader(store).HistoryAsync(paging, run.Cancellation),
            Describe
        );

        IEnumerable<string> Describe(EventView stored)
        {
            ConformityEvent happened = stored.Read() ?? throw StoreFaultException.Unreadable();
            return LaboratoryWords
                .DetailsOf(happened, Language.En)
                .Select(detail => StatementLines.Indent + detail)
                .Prepend(
                    $"{StatementLines.Time(stored.At, store.Zone)}  {stored.By}: {LaboratoryWords.TitleOf(happened).English}"
                );
        }
    }

    private static IEnumerable<string> LinesOf(LaboratoryView laboratory)
    {
        foreach (PrintedFact fact in DetailWords.Of<LaboratoryDetails>(laboratory, Language.En))
            yield return fact.ToString();
        yield return laboratory.LogoSha256 is { } hash ? $"Logo: SHA-256 {hash}" : "Logo: none";
        if (!laboratory.Recorded)
            yield return "These details come from the settings; `laboratory set` puts them on record.";
    }
}
