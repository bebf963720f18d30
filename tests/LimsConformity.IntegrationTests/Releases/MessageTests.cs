using System.Reflection;
using System.Text.RegularExpressions;

namespace LimsConformity.IntegrationTests;

/// <summary>The message catalogue: every public member of a class whose name ends in Messages.</summary>
public sealed partial class MessageTests
{
    private static readonly Type[] Landmarks =
    [
        typeof(Decider),
        typeof(Ledger),
        typeof(TableFile),
        typeof(LimsConformityApi),
        typeof(Tool),
    ];

    private static IEnumerable<MethodInfo> Entries =>
        Landmarks
            .SelectMany(type => type.Assembly.GetTypes())
            .Where(type => type.Name.EndsWith("Messages", StringComparison.Ordinal))
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static));

    [Fact]
    public void Every_message_has_a_Polish_text_that_shows_the_same_values() => Assert.All(Entries, entry =>
        {
            Message message = Fill(entry);

            Assert.True(Words().IsMatch(message.Polish), $"{message.Name} has no Polish text.");
            Assert.NotEqual(message.English, message.Polish);
            Assert.Equal(MarksIn(message.English), MarksIn(message.Polish));
        });

    [Fact]
    public void No_two_messages_share_a_code() => Assert.Distinct(Entries.Select(entry => Fill(entry).Code));

    [Fact]
    public void The_codes_are_the_pinned_ones() =>
        Pinned.AssertEqual(
            "tests/LimsConformity.IntegrationTests/Releases/message-codes.txt",
            string.Concat(Entries.Select(entry => $"{Fill(entry).Code}\n").Order(StringComparer.Ordinal))
        );

    [Fact]
    public async Task A_problem_has_its_code_in_the_library_and_over_HTTP()
    {
        await using var lab = await Lab.OpenAsync();
        await using var service = await RunningService.StartAsync(lab);
        var order = await lab.OrderAsync(Agreed());

        var refused = await lab.RunAsync(
            new RecordResults
            {
                By = "analyst",
                OrderId = order,
                Results = [Nitrate("a", "4,5")],
            }
        );
        var reply = await service.As(Role.Analyst).PostAsync($"orders/{order}/results", new[] { Nitrate("a", "4,5") });

        var problem = reply.Expect(400)["problems"]![0]!;
        Assert.Equal("decimal-comma", refused.Refusal!.Problems[0].Code);
        Assert.Equal(("[0].result.value", "decimal-comma"), ((string?)problem["field"], (string?)problem["code"]));
    }

    /// <summary>Gives each parameter a value that can be found again in the text.</summary>
    private static Message Fill(MethodInfo entry) =>
        (Message)entry.Invoke(null, [.. entry.GetParameters().Select(MarkFor)])!;

    private static object MarkFor(ParameterInfo parameter)
    {
        int mark = 77700 + parameter.Position;
        Type type = Nullable.GetUnderlyingType(parameter.ParameterType) ?? parameter.ParameterType;
        if (type == typeof(Bilingual))
            return new Bilingual($"{mark}", $"{mark}");
        if (type == typeof(Guid))
            return Guid.Parse($"{mark}".PadRight(32, 'a'));
        return Convert.ChangeType(mark, type, System.Globalization.CultureInfo.InvariantCulture);
    }

    private static string[] MarksIn(string text) =>
        [.. Mark().Matches(text).Select(mark => mark.Value).Distinct().Order()];

    [GeneratedRegex(@"777\d\d")]
    private static partial Regex Mark();

    [GeneratedRegex(@"\p{L}{3}")]
    private static partial Regex Words();
}
