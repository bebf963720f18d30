namespace LimsConformity.UnitTests;

public sealed class TableCaseTests
{
    [Theory]
    [InlineData("english-export")]
    [InlineData("polish-report")]
    public void Every_row_gets_its_answer(string name)
    {
        Case[] cases = Case.ReadAll($"tables/{name}.expected.jsonl");

        Decision[] answers = Read(name).Value.Answers();

        Assert.Equal(cases.Length, answers.Length);
        Assert.Equal("", string.Join('\n', cases.Zip(answers).SelectMany(pair => pair.First.Faults(pair.Second))));
    }

    [Theory]
    [InlineData("decimal-or-thousands", "row 2, column 'Wynik': '1,250' could be a decimal or thousands")]
    [InlineData("limit-turned-into-a-date", "row 2, column 'NDS': '07.gru' looks like a date")]
    [InlineData("lost-superscript", "row 2, column 'NDS': '5x102' seems to have lost a superscript")]
    [InlineData("minimum-or-maximum", "row 2, column 'Wymaganie': 490 may be a maximum or a minimum")]
    [InlineData("no-result-column", "--column result=HEADING")]
    [InlineData("percent-of-a-percent", "--percent relative or --percent absolute")]
    [InlineData("unknown-word", "row 2, column 'Wynik': 'chyba dobry' is not")]
    [InlineData("unmapped-qualifier", "the column 'Op' holds < or >")]
    [InlineData("unreadable-limit", "row 2, column 'NDS': 'patrz uwagi' is not a limit")]
    public void A_doubtful_file_is_refused_with_its_cause(string name, string cause) =>
        Read($"refused/{name}").AssertRefused(cause);

    private static Outcome<ResultTable> Read(string name) =>
        Sheets.Read(
            File.ReadAllBytes(Repository.Case($"tables/{name}.csv")),
            Sheets.Options("specification=rozporządzeniem X")
        );
}
