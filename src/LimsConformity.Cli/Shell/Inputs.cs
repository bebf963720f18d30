using System.CommandLine;

namespace LimsConformity.Cli;

/// <summary>Arguments and options. All are texts, read through <see cref="Fields"/> as a query or a form is.</summary>
internal static class Inputs
{
    public static Symbol[] Table =>
        [
            Text("specification", "TEXT", "What the limits are called in the sentences, for rows that do not say"),
            Text("sheet", "NAME", "The sheet of a workbook"),
            Text("decimal", "comma|point", "The decimal sign, where the file does not settle it"),
            Text("percent", "relative|absolute", "What an uncertainty such as 2% means where the unit is %"),
            Many(
                "column",
                "NAME=HEADING",
                "Reads the column with this heading, or @LETTER, as NAME; unused=HEADING says that it does not matter"
            ),
            Text("header-row", "NUMBER", "The row of the headings, where it is not found"),
            Language,
        ];

    public static Symbol[] Results =>
        [
            .. Table,
            Text("sample", "NAME", "The sample, for a table that has no such column"),
            Text("dates", "dmy|mdy", "The order of day and month, where the file does not settle it"),
            Text(
                "layout",
                "long|samples-across|parameters-across",
                "Whether each sample or each parameter has a column"
            ),
            Many("qualifier", "CODE=MEANING", "What a laboratory's own code says of a result: <, >, = or none"),
            Text("profile", "NAME", "Reads the table with the options that were saved under this name"),
            Text("save-profile", "NAME", "Saves the table options under this name, once the table is accepted"),
            Text("sections", "samples|groups", "What the rows that hold only a name stand for"),
        ];

    public static Symbol[] Selection =>
        [
            Text("order", "NUMBER", "Only this order"),
            Text("key", "KEY", "Only the result with this key"),
            Text("order-reference", "TEXT", "Only the orders with this reference of the LIMS"),
            Text("client-reference", "TEXT", "Only the orders whose client has this reference of the LIMS"),
            Text("client", "NAME", "Only this client"),
            Text("sample", "NAME", "Only this sample"),
            Text("parameter", "NAME", "Only this parameter"),
            Text("method", "NAME", "Only this method"),
            Text("method-prefix", "TEXT", "Only methods whose name starts with this"),
            Text("from", "DATE", "Issued on or after this day"),
            Text("to", "DATE", "Issued on or before this day"),
            Text("measured-from", "DATE", "Measured on or after this day"),
            Text("measured-to", "DATE", "Measured on or before this day"),
            Text("sampled-from", "DATE", "Sampled on or after this day"),
            Text("sampled-to", "DATE", "Sampled on or before this day"),
        ];

    public static Option Language => Text("language", "pl|en", "The language of sentences and messages");

    public static Option AsOf =>
        Text("as-of", "TIME", "Shows what was known at that instant, or at the end of that day");

    public static Option Order => Required("order", "NUMBER", "The order's number");

    public static Option Reason => Required("reason", "TEXT", "Why; it goes on record");

    public static Argument Positional(string name, string description) =>
        new Argument<string>(name) { Description = description };

    public static Option Text(string name, string value, string description) =>
        new Option<string>($"--{name}") { HelpName = value, Description = description };

    public static Option Required(string name, string value, string description) =>
        new Option<string>($"--{name}")
        {
            HelpName = value,
            Description = description,
            Required = true,
        };

    public static Option Many(string name, string value, string description) =>
        new Option<string[]>($"--{name}") { HelpName = value, Description = $"{description}; may be repeated" };

    public static Option Flag(string name, string description) =>
        new Option<bool>($"--{name}") { Description = description, Arity = ArgumentArity.Zero };

    public static Option Everywhere(Option option)
    {
        option.Recursive = true;
        return option;
    }
}
