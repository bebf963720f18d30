using Microsoft.Extensions.Configuration;

namespace LimsConformity.Cli;

/// <summary>The section of the settings that says which person holds each account of the operating system.</summary>
internal sealed class People(Dictionary<string, People.Holder> byAccount)
{
    private const string Section = "People";

    private static readonly string[] ToolSections = [Section, PostgresSettings.Section];

    public IReadOnlyList<Person> Accounts => [.. byAccount.Select(pair => new Person(pair.Key, pair.Value.Id))];

    public static People Read(IConfiguration settings)
    {
        Dictionary<string, Holder> byAccount = new(StringComparer.OrdinalIgnoreCase);
        foreach (IConfigurationSection account in settings.GetSection(Section).GetChildren())
        {
            Holder? holder = account.Get<Holder>(binder => binder.ErrorOnUnknownConfiguration = true);
            byAccount[account.Key] = string.IsNullOrWhiteSpace(holder?.Id)
                ? throw new UsageException($"A setting is wrong: {account.Path} needs an Id.")
                : holder;
        }

        return new(byAccount);
    }

    /// <summary>The other settings, which are the module's own.</summary>
    public static IConfiguration Without(IConfiguration settings) =>
        new ConfigurationBuilder()
            .AddInMemoryCollection(
                settings
                    .AsEnumerable()
                    .Where(setting =>
                        !ToolSections.Contains(setting.Key.Split(':')[0], StringComparer.OrdinalIgnoreCase)
                    )
            )
            .Build();

    /// <summary>An account that is not listed goes on record by its name alone.</summary>
    public Person HolderOf(string account) =>
        byAccount.TryGetValue(account, out Holder? holder) ? new(holder.Name ?? account, holder.Id) : new(account);

    internal sealed class Holder
    {
        public string? Id { get; set; }

        public string? Name { get; set; }
    }
}
