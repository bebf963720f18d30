using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.Json;
using Microsoft.Extensions.Primitives;

namespace LimsConformity.Cli;

/// <summary>One run of a command: its inputs, its output, and the store if it asks for one.</summary>
internal sealed class Invocation(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    : IAsyncDisposable
{
    private LocalPostgres? local;
    private Store? store;
    private bool? hasLocalStore;

    public Terminal Terminal => terminal;

    public CancellationToken Cancellation => cancellation;

    public bool IsJson => ValuesOf("json").Count > 0;

    /// <summary>The language of messages. Sentences follow the agreement.</summary>
    public Language Language => Codes.Parse<Language>(ValuesOf("language")) ?? Language.En;

    /// <summary>Only <see cref="Inputs.AsOf"/> needs the laboratory's time zone, and with it the settings.</summary>
    public Fields Fields => field ??= new(ValuesOf, ValuesOf("asOf").Count > 0 ? Settings.Zone : TimeZoneInfo.Utc);

    public Settings Settings => field ??= Settings.Load(ValuesOf("data"), ValuesOf("connection"));

    /// <summary>The order that <see cref="Inputs.Order"/> names.</summary>
    public Guid OrderId => OpenOrder.IdOf(Fields.Required("order"));

    public bool HasStore =>
        Settings.Connection is not null || LocalPostgres.Exists(Settings.Folder) || LostStore.HasTraces(Settings);

    /// <summary>The account that the operating system has authenticated. The settings may say whose it is.</summary>
    public static string By => Environment.UserName is { Length: > 0 } name ? name : "command line";

    /// <summary>Whoever holds that account.</summary>
    public Person Person => Settings.People.HolderOf(By);

    public async Task<LocalPostgres> StartLocalAsync() =>
        local ??= await LocalPostgres.StartAsync(Settings, terminal.Note, cancellation);

    /// <summary>
    /// A named server is used as it is. The local one is migrated, and then used with the service's rights unless the
    /// owner's are asked for.
    /// </summary>
    public async Task<LimsConformityOptions> ConnectAsync(
        bool asOwner = false,
        string database = LocalPostgres.MainDatabase
    )
    {
        if (database == LocalPostgres.MainDatabase)
            await FindStoreAsync();
        return Settings.With(
            Settings.Connection ?? await (await StartLocalAsync()).PrepareAsync(database, asOwner, cancellation)
        );
    }

    /// <summary>Whether there is a store to open. One that was lost is refused, so that none takes its place.</summary>
    public async Task<bool> FindStoreAsync() =>
        Settings.Connection is not null || (hasLocalStore ??= await LostStore.CheckAsync(this));

    public async Task<Store> OpenAsync(bool asOwner = false)
    {
        if (store is null)
        {
            LimsConformityOptions options = await ConnectAsync(asOwner);
            store = Store.Open(options);
            store.Troubles.Warn = terminal.Warning;
            await ConformitySchema.CheckAsync(store, cancellation);
        }

        return store;
    }

    /// <summary>For a check or a list, where the empty store of a mistyped folder would read as good news.</summary>
    public async Task<Store> OpenExistingAsync()
    {
        await RequireStoreAsync();
        return await OpenAsync();
    }

    public async Task RequireStoreAsync()
    {
        if (!await FindStoreAsync())
            throw new UsageException(
                $"There is no store in {Settings.Folder}. Name its folder with --data or its server with --connection; `issue` or `migrate` creates one."
            );
    }

    public async Task<Outcome<TAnswer>> ExecuteAsync<TAnswer>(ConformityCommand<TAnswer> command)
    {
        Person person = Settings.People.HolderOf(command.By);
        return await (command with { By = person.Name, ById = person.Id }).RunAsync(await OpenAsync(), cancellation);
    }

    /// <summary>
    /// Prints what a write gave, then seals it. The record stands even if sealing fails, and the exit code then says
    /// so.
    /// </summary>
    public Task<Outcome<Exit>> SealAsync<T>(Outcome<T> written, Action<T> print) =>
        written.ThenAsync<Exit>(async answer =>
        {
            print(answer);
            try
            {
                await Sealer.SealAsync(await OpenAsync(), terminal.Progress("Sealing"), cancellation);
                return Exit.Done;
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or StoreFaultException)
            {
                throw new StoreFaultException($"It is stored, but sealing failed. {fault.Message}");
            }
        });

    public void Note(IEnumerable<Bilingual> notes)
    {
        foreach (Bilingual note in notes)
            terminal.Note(note.In(Language));
    }

    /// <summary>Prints every page of a list.</summary>
    public async Task<Outcome<Exit>> PrintAllAsync<T>(
        Func<Paging, Task<Outcome<Page<T>>>> read,
        Func<T, IEnumerable<string>> lines
    )
    {
        var paging = new Paging { Limit = Paging.MaxLimit };
        while (true)
        {
            Outcome<Page<T>> page = await read(paging);
            if (page.IsRefused)
                return page.Refusal;
            PrintEach(page.Value.Items, lines);
            if (page.Value.Next is null)
                return Exit.Done;
            paging = paging with { After = page.Value.Next };
        }
    }

    /// <summary>Sends a command unless a field that was read for it is wrong, prints its answer, and seals.</summary>
    public Task<Outcome<Exit>> WriteAsync<TAnswer>(
        ConformityCommand<TAnswer> command,
        Func<TAnswer, IEnumerable<string>> lines
    ) =>
        Fields
            .Checked(command)
            .ThenAsync(async valid => await SealAsync(await ExecuteAsync(valid), answer => Print(answer, lines)));

    /// <summary>Prints one answer, for programs or for people.</summary>
    public Exit Print<T>(T answer, Func<T, IEnumerable<string>> lines)
    {
        if (IsJson)
            terminal.Json(answer);
        else
            terminal.Lines(lines(answer));
        return Exit.Done;
    }

    public Exit PrintEach<T>(IEnumerable<T> answers, Func<T, IEnumerable<string>> lines)
    {
        foreach (T answer in answers)
            Print(answer, lines);
        return Exit.Done;
    }

    public async ValueTask DisposeAsync()
    {
        terminal.Flush();
        store?.Dispose();
        if (local is not null)
            await local.DisposeAsync();
    }

    private StringValues ValuesOf(string field)
    {
        string name = JsonNamingPolicy.KebabCaseLower.ConvertName(field);
        Command command = parsed.CommandResult.Command;
        Symbol? input = command
            .Arguments.Concat<Symbol>(command.Options)
            .Concat(parsed.RootCommandResult.Command.Options)
            .FirstOrDefault(symbol => symbol.Name == name || symbol.Name == $"--{name}");
        return (input is null ? null : parsed.GetResult(input)) switch
        {
            null or OptionResult { Implicit: true } => StringValues.Empty,
            { Tokens: [] } => "true",
            var given => given.Tokens.Select(token => token.Value).ToArray(),
        };
    }
}
