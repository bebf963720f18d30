using System.Reflection;
using System.Text.Json;

namespace LimsConformity.UnitTests;

/// <summary>
/// Every public view and request is a value. A new type or member is found here without being listed. A list or a map
/// needs <c>init => field = Lists.Copy(value)</c>, and a field that only the product reads needs <c>Unseen</c>.
/// </summary>
public sealed class ValueTests
{
    private static readonly Dictionary<string, Type> Values = new[]
    {
        typeof(Decider),
        typeof(Ledger),
        typeof(TableAnswer),
    }
        .SelectMany(type => type.Assembly.GetExportedTypes())
        .Where(IsValue)
        .ToDictionary(
            type => type.Name,
            type => type.IsGenericType ? type.MakeGenericType(typeof(StatementView)) : type
        );

    public static TheoryData<string> Names => [.. Values.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_can_be_constructed_compared_and_read_back_from_JSON(string name)
    {
        Type type = Values[name];
        object value = Specimens.Of(type, seed: 1)!;

        AssertSame(value, Specimens.Of(type, seed: 1));
        Assert.False(value.Equals(Specimens.Of(type, seed: 2)));
        foreach (
            JsonSerializerOptions options in new[]
            {
                JsonSerializerOptions.Web,
                JsonSerializerOptions.Default,
                ConformityJson.Output,
            }
        )
            AssertSame(
                value,
                JsonSerializer.Deserialize(JsonSerializer.Serialize(value, type, options), type, options)
            );

        foreach (PropertyInfo member in Specimens.SettersOf(type))
        {
            object changed = Specimens.Of(type, seed: 1)!;
            member.SetValue(changed, Specimens.Of(member.PropertyType, seed: 2, depth: 1));
            Assert.False(value.Equals(changed), $"Equality overlooks {member.Name}.");
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Whatever_it_holds_in_public_can_be_given_in_public(string name)
    {
        Type type = Values[name];
        IEnumerable<string> given = type.GetConstructors()
            .SelectMany(constructor => constructor.GetParameters().Select(parameter => parameter.Name!))
            .Concat(Specimens.SettersOf(type).Select(member => member.Name));
        IEnumerable<string> held = type.GetProperties()
            .Where(member => member.SetMethod is not null || HasOwnField(member))
            .Select(member => member.Name);

        // A checkpoint reads these from its text.
        string[] derived = type == typeof(Checkpoint) ? ["Origin", "Size"] : [];
        Assert.Equal(derived, held.Except(given, StringComparer.OrdinalIgnoreCase));

        static bool HasOwnField(PropertyInfo member) =>
            member.DeclaringType!.GetField(
                $"<{member.Name}>k__BackingField",
                BindingFlags.NonPublic | BindingFlags.Instance
            )
                is not null;
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void With_its_defaults_it_equals_what_is_read_back(string name)
    {
        Type type = Values[name];
        object value = type.GetConstructor([])?.Invoke([]) ?? Specimens.Of(type, seed: 2)!;

        AssertSame(value, JsonSerializer.Deserialize(JsonSerializer.Serialize(value, type), type));
    }

    [Fact]
    public void A_list_is_compared_in_order_and_a_map_in_any_order_and_neither_follows_its_source()
    {
        List<Finding> findings = [Finding.UnitAssumed, Finding.LimitRevised];
        var view = new StatementView { Findings = findings };
        findings.Reverse();

        Assert.True(view != new StatementView { Findings = findings });
        Assert.True(view == new StatementView { Findings = [Finding.UnitAssumed, Finding.LimitRevised] });
        Assert.True(
            new PeriodSummary
            {
                ByRule = new Dictionary<string, long> { ["rss"] = 1, ["simple"] = 2 },
            }
                == new PeriodSummary
                {
                    ByRule = new Dictionary<string, long> { ["simple"] = 2, ["rss"] = 1 },
                }
        );
    }

    [Fact]
    public void A_result_whose_error_was_worked_out_equals_what_is_read_back_and_follows_its_figures()
    {
        var point = new MeasurementResult { Indication = "10.02", ReferenceValue = "10.00" };

        AssertSame(point, JsonSerializer.Deserialize<MeasurementResult>(JsonSerializer.Serialize(point)));
        Assert.Equal(("0.02", "0.05"), (point.Value, (point with { Indication = "10.05" }).Value));
    }

    private static void AssertSame(object expected, object? actual)
    {
        Assert.True(expected.Equals(actual), $"{expected}\nis not\n{actual}");
        Assert.Equal(expected.GetHashCode(), actual.GetHashCode());
    }

    /// <summary>
    /// Services have no properties, and settings are changed in place. A policy is made by parsing its file, and an
    /// outcome from its answer or its refusal.
    /// </summary>
    private static bool IsValue(Type type) =>
        type is { IsAbstract: false, IsEnum: false }
        && !type.IsAssignableTo(typeof(Exception))
        && type != typeof(Policy)
        && type != typeof(Outcome<>)
        && type.GetProperties() is [_, ..] members
        && (type.IsValueType || !members.Any(IsChangeable));

    private static bool IsChangeable(PropertyInfo member) =>
        member.SetMethod is { IsPublic: true } setter && setter.ReturnParameter.GetRequiredCustomModifiers() is [];
}
