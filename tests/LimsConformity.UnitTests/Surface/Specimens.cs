using System.Collections;
using System.Reflection;
using System.Text.Json;

namespace LimsConformity.UnitTests;

/// <summary>
/// Makes a value of any public type through its public constructor and setters alone, with every member filled. The
/// same seed gives the same content in new objects, and seeds 1 and 2 differ in every member.
/// </summary>
internal static class Specimens
{
    private const int MaxDepth = 6;

    public static IEnumerable<PropertyInfo> SettersOf(Type type) =>
        type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(member => member.SetMethod?.IsPublic == true);

    public static object? Of(Type type, int seed, int depth = 0)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (Plain(type, seed) is { } plain)
            return plain;
        if (type.IsEnum)
            return Enum.GetValues(type).GetValue(seed % Enum.GetValues(type).Length);
        if (depth > MaxDepth)
            return null;
        if (type.IsAssignableTo(typeof(IEnumerable)))
            return Collection(
                type.GetElementType() is { } element ? [element] : type.GenericTypeArguments,
                seed,
                depth
            );

        ConstructorInfo constructor = type.GetConstructors().MinBy(candidate => candidate.GetParameters().Length)
            ?? throw new InvalidOperationException($"{type.Name} has no public constructor.");
        object made = constructor.Invoke([
            .. constructor.GetParameters().Select(given => Of(given.ParameterType, seed, depth + 1)),
        ]);
        foreach (PropertyInfo member in SettersOf(type))
            member.SetValue(made, Of(member.PropertyType, seed, depth + 1));
        return made;
    }

    private static object? Plain(Type type, int seed)
    {
        object[] values =
        [
            $"text-{seed}",
            seed == 1,
            seed,
            (long)seed,
            seed / 3.0,
            seed / 4m,
            new Guid(seed, 0, 0, new byte[8]),
            new DateOnly(2026, 1, seed),
            new DateTimeOffset(2026, 1, seed, 12, 0, 0, 1, 2, TimeSpan.FromHours(2)),
            TimeSpan.FromSeconds(seed),
            JsonElement.Parse($$"""{"seed": [{{seed}}]}"""),
        ];
        return type == typeof(Checkpoint) ? CheckpointOf(seed) : values.FirstOrDefault(type.IsInstanceOfType);
    }

    private static Checkpoint CheckpointOf(int size) =>
        new(
            $"origin\n{size}\n{Convert.ToBase64String(new byte[32])}\n\n— origin {Convert.ToBase64String(new byte[68])}\n"
        );

    private static object Collection(Type[] arguments, int seed, int depth)
    {
        if (arguments is [var item])
        {
            var list = Array.CreateInstance(item, 1);
            list.SetValue(Of(item, seed, depth + 1), 0);
            return list;
        }

        var map = (IDictionary)Activator.CreateInstance(typeof(Dictionary<,>).MakeGenericType(arguments))!;
        map[Of(arguments[0], 1, depth + 1)!] = Of(arguments[1], seed, depth + 1);
        return map;
    }
}
