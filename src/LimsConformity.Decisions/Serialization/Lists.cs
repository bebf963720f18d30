using System.Diagnostics.CodeAnalysis;

namespace LimsConformity.Decisions.Serialization;

internal static class Lists
{
    /// <summary>
    /// A message is handled after it was sent, as the very object. A caller who reuses its list must not change it
    /// meanwhile.
    /// </summary>
    [return: NotNullIfNotNull(nameof(items))]
    public static IReadOnlyList<T>? Copy<T>(IReadOnlyList<T>? items) => items is null ? null : [.. items];
}
