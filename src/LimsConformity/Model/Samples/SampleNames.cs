using System.Diagnostics.CodeAnalysis;

namespace LimsConformity.Model;

internal static class SampleNames
{
    /// <summary>A name as samples and filters compare it: W-1 is w-1.</summary>
    [return: NotNullIfNotNull(nameof(name))]
    public static string? KeyOf(string? name) => name is null ? null : (UserText.Tidy(name) ?? "").ToLowerInvariant();
}
