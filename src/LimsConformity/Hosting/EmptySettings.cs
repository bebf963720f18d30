using Microsoft.Extensions.Configuration;

namespace LimsConformity.Hosting;

/// <summary>Compose and scripts pass an unset variable on as an empty one, so an empty setting counts as unset.</summary>
internal static class EmptySettings
{
    public static IConfiguration WithoutEmpty(this IConfiguration settings) =>
        new ConfigurationBuilder()
            .AddInMemoryCollection(
                settings.AsEnumerable(makePathsRelative: true).Where(setting => !string.IsNullOrEmpty(setting.Value))
            )
            .Build();
}
