namespace LimsConformity.UnitTests;

public sealed class CaseTests
{
    [Theory]
    [InlineData("decisions.jsonl", 443)]
    [InlineData("published.jsonl", 14)]
    public void Every_case_gets_its_answer(string file, int count)
    {
        Case[] cases = Case.ReadAll(file);

        Assert.Equal(count, cases.Length);
        Assert.Equal("", string.Join('\n', cases.SelectMany(known => known.Faults(known.Decide()))));
    }
}
