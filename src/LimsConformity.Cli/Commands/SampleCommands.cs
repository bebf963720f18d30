using System.CommandLine;
using System.Text.Json;

namespace LimsConformity.Cli;

internal static class SampleCommands
{
    public static Verb Conclusions =>
        new(
            "conclusions",
            "Prints the conclusion on each sample of an order",
            ConcludeAsync,
            Inputs.Order,
            Inputs.Text("sample", "NAME", "Shows what this sample's conclusion rests on"),
            Inputs.AsOf,
            Inputs.Language
        );

    public static Verb Sample =>
        new(
            "sample",
            "Records or amends what was ordered for a sample, and its details",
            RegisterAsync,
            [
                Inputs.Positional("name", "The sample"),
                Inputs.Order,
                Inputs.Many("parameter", "NAME", "A parameter that was ordered"),
                Inputs.Many("group", "NAME", "An ordered group of the order's specification"),
                Inputs.Flag("replace-scope", "Orders just what this command names, even if that is nothing"),
                .. OptionsOf<SampleDetails>(),
                ChangeReason,
            ]
        );

    public static Verb Describe =>
        new(
            "describe",
            "Records or corrects the client's name and the order's other details",
            DescribeAsync,
            [Inputs.Order, .. OptionsOf<OrderDetails>(), ChangeReason]
        );

    public static Verb Exclude =>
        new(
            "exclude",
            "Takes a pending, unmatched or withheld parameter out of a sample's scope",
            ExcludeAsync,
            Inputs.Order,
            Inputs.Required("sample", "NAME", "The sample"),
            Inputs.Required("parameter", "NAME", "The parameter"),
            Inputs.Reason,
            Inputs.Flag("entered-in-error", "Makes a pending row void instead, so that no report mentions it"),
            Inputs.Language
        );

    public static Verb Settle =>
        new(
            "settle",
            "Says which parameter of the specification an unmatched name is, or that it has no requirement",
            SettleAsync,
            Inputs.Positional("parameter", "The unmatched name"),
            Inputs.Order,
            Inputs.Text("means", "NAME", "The specification's parameter that it is"),
            Inputs.Flag("no-requirement", "It has no requirement"),
            Inputs.Reason,
            Inputs.Language
        );

    private static Option ChangeReason => Inputs.Text("reason", "TEXT", "Why something that is on record changes");

    private static IEnumerable<Option> OptionsOf<T>() =>
        DetailFields
            .NamesOf<T>()
            .Select(name =>
                Inputs.Text(
                    JsonNamingPolicy.KebabCaseLower.ConvertName(name),
                    ValueOf(name),
                    DetailWords.NameOf(name).English
                )
            );

    private static string ValueOf(string detail) =>
        detail switch
        {
            "kind" => "test|calibration",
            "receivedAt" or "sampledAt" => "DATE",
            _ => "TEXT",
        };

    private static Dictionary<string, string> ReadDetails<T>(Fields fields) =>
        DetailFields
            .NamesOf<T>()
            .Select(name => (name, Text: name == "kind" ? fields.Code<OrderKind>(name)?.Code() : fields.Text(name)))
            .Where(given => given.Text is not null)
            .ToDictionary(given => given.name, given => given.Text!);

    private static async Task<Outcome<Exit>> ConcludeAsync(Invocation run)
    {
        var (order, asOf, language) = (
            run.OrderId,
            run.Fields.Instant("asOf"),
            run.Fields.Code<Language>("language") ?? Language.En
        );
        if (run.Fields.Check.Failed)
            return run.Fields.Check.Refusal;

        var reader = new SampleReader(await run.OpenExistingAsync());
        if (run.Fields.Text("sample") is { } name)
            return (await reader.TraceAsync(order, name, asOf, run.Cancellation)).Select(trace =>
                run.Print(trace, _ => SampleLines.Of(trace, language))
            );
        return await reader.ConcludeAsync(order, asOf, run.Cancellation) is { } samples
            ? run.PrintEach(samples, sample => SampleLines.Of(sample, language))
            : Order.NotFound;
    }

    private static Task<Outcome<Exit>> RegisterAsync(Invocation run)
    {
        Dictionary<string, string> given = ReadDetails<SampleDetails>(run.Fields);
        given["name"] = run.Fields.Required("name");
        SampleEntry entry = DetailFields.From<SampleEntry>(given) with
        {
            Parameters = ListOf("parameter"),
            Groups = ListOf("group"),
            Reason = run.Fields.Text("reason"),
        };
        return run.WriteAsync(
            new RegisterSample
            {
                By = Invocation.By,
                OrderId = run.OrderId,
                Sample = entry,
            },
            LinesOf
        );

        IReadOnlyList<string>? ListOf(string option) =>
            run.Fields.All(option) is var names && (names is not [] || run.Fields.Flag("replaceScope")) ? names : null;

        static IEnumerable<string> LinesOf(SampleView sample) =>
            [
                sample.Parameters is []
                    ? sample.Name
                    : $"{sample.Name}: ordered {string.Join(", ", sample.Parameters)}",
                .. DetailWords.Of<SampleDetails>(sample, Language.En).Select(fact => fact.ToString()),
                .. (sample.Warnings ?? []).Select(warning => $"! {warning.Describe(Language.En)}"),
            ];
    }

    private static Task<Outcome<Exit>> DescribeAsync(Invocation run)
    {
        OrderDescription description = DetailFields.From<OrderDescription>(ReadDetails<OrderDetails>(run.Fields)) with
        {
            Reason = run.Fields.Text("reason"),
        };
        var command = new DescribeOrder
        {
            By = Invocation.By,
            OrderId = run.OrderId,
            Description = description,
        };
        return run.WriteAsync(command, order =>
            [order.Number, .. DetailWords.Of(order.Details, Language.En).Select(fact => fact.ToString())]
        );
    }

    private static Task<Outcome<Exit>> ExcludeAsync(Invocation run)
    {
        Fields fields = run.Fields;
        var exclusion = new Exclusion
        {
            Sample = fields.Required("sample"),
            Parameter = fields.Required("parameter"),
            Reason = fields.Required("reason"),
            EnteredInError = fields.Flag("enteredInError"),
        };
        return run.WriteAsync(
            new ExcludeItem
            {
                By = Invocation.By,
                OrderId = run.OrderId,
                Exclusion = exclusion,
            },
            sample => SampleLines.Of(sample, run.Language)
        );
    }

    private static async Task<Outcome<Exit>> SettleAsync(Invocation run)
    {
        Fields fields = run.Fields;
        var settlement = new Settlement
        {
            Parameter = fields.Required("parameter"),
            Means = fields.Text("means"),
            NoRequirement = fields.Flag("noRequirement"),
            Reason = fields.Required("reason"),
        };
        var command = new SettleParameter
        {
            By = Invocation.By,
            OrderId = run.OrderId,
            Settlement = settlement,
        };
        return await run.SealAsync(await fields.Checked(command).ThenAsync(run.ExecuteAsync), samples =>
            run.PrintEach(samples, sample => SampleLines.Of(sample, run.Language))
        );
    }
}
