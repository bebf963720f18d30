using System.Reflection;

namespace LimsConformity.Cli;

/// <summary>The environment variables that the tool reads. A misspelt one would otherwise be ignored in silence.</summary>
internal static class Variables
{
    public const string Prefix = "LIMS_CONFORMITY_";

    /// <summary>No warning quotes a value, which may be a password.</summary>
    public static IEnumerable<string> WarningsFor(IEnumerable<string> variables) =>
        variables
            .Where(name => name.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase) && !IsKnown(name))
            .Order(StringComparer.Ordinal)
            .Select(name =>
                $"The variable {name} is unknown, and is ignored. The nearest known name is {NearestTo(name)}."
            );

    /// <summary>The connection is read by its exact name; a setting in any letter case, with : or __ inside.</summary>
    private static bool IsKnown(string name) =>
        string.Equals(
            name,
            Settings.ConnectionVariable,
            OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal
        ) || OfSettings().Contains(name.Replace(":", "__", StringComparison.Ordinal), StringComparer.OrdinalIgnoreCase);

    private static string NearestTo(string name) =>
        OfSettings()
            .Prepend(Settings.ConnectionVariable)
            .MinBy(known => Fastenshtein.Levenshtein.Distance(known.ToUpperInvariant(), name.ToUpperInvariant()))!;

    private static IEnumerable<string> OfSettings() =>
        NamesIn(typeof(LimsConformityOptions), Prefix)
            .Concat(NamesIn(typeof(PostgresSettings), $"{Prefix}{PostgresSettings.Section}__"));

    private static IEnumerable<string> NamesIn(Type section, string prefix) =>
        section
            .GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .SelectMany(setting =>
                setting.PropertyType.Assembly == section.Assembly && setting.PropertyType.IsClass
                    ? NamesIn(setting.PropertyType, $"{prefix}{setting.Name}__")
                    : [prefix + setting.Name]
            );
}
