namespace LimsConformity.IntegrationTests;

/// <summary>A fresh database and data folder, worked on with the service's own rights.</summary>
internal sealed class Lab : IAsyncDisposable
{
    private readonly string database;

    private Lab(string database)
    {
        this.database = database;
        Folder = Directory.CreateDirectory(Path.Combine(Server.Folder, database)).FullName;
        Options = new()
        {
            ConnectionString = Server.ConnectionTo(database, asOwner: false),
            KeyDirectory = PathOf("keys"),
            SealingInterval = TimeSpan.FromMilliseconds(100),
            Laboratory = new() { Name = "Test Laboratory" },
        };
        Store = Store.Open(Options);
    }

    public string Folder { get; }

    public LimsConformityOptions Options { get; }

    public Store Store { get; }

    public string Owner => Server.ConnectionTo(database, asOwner: true);

    public OrderReader Orders => new(Store);

    public StatementReader Statements => new(Store);

    public Ledger Ledger => new(Store);

    public Replayer Replayer => new(Store);

    /// <summary>The options that point the tool at this laboratory.</summary>
    public string[] ToolOptions => ["--data", Folder, "--connection", Options.ConnectionString];

    public static async Task<Lab> OpenAsync(bool isMigrated = true) =>
        new(await Server.CreateDatabaseAsync(isMigrated ? Server.Template : "template0"));

    public string PathOf(string name) => Path.Combine(Folder, name);

    public Task<Outcome<TAnswer>> RunAsync<TAnswer>(ConformityCommand<TAnswer> command) =>
        command.RunAsync(Store, Cancellation);

    /// <summary>Opens an order, and records the agreement if there is one.</summary>
    public async Task<Guid> OrderAsync(
        OrderAgreement? agreement,
        string number = "LB/1/2026",
        string client = "Waterworks"
    )
    {
        Guid order = (
            await RunAsync(
                new OpenOrder
                {
                    By = "analyst",
                    Number = number,
                    Client = client,
                }
            )
        ).Value.Id;
        if (agreement is not null)
            await AgreeAsync(order, agreement);
        return order;
    }

    public async Task<AgreementView> AgreeAsync(Guid order, OrderAgreement agreement) =>
        (
            await RunAsync(
                new AgreeDecisionRule
                {
                    By = "analyst",
                    OrderId = order,
                    Agreement = agreement,
                }
            )
        ).Value;

    public async Task<IReadOnlyList<StatementView>> RecordAsync(Guid order, params IEnumerable<ResultEntry> results) =>
        (
            await RunAsync(
                new RecordResults
                {
                    By = "analyst",
                    OrderId = order,
                    Results = [.. results],
                }
            )
        ).Value;

    public async Task<StatementView> CorrectAsync(Guid order, ResultEntry entry, string reason = "mistyped") =>
        (
            await RunAsync(
                new CorrectResult
                {
                    By = "analyst",
                    OrderId = order,
                    Correction = new()
                    {
                        Key = entry.Key,
                        Reason = reason,
                        Result = entry.Result,
                    },
                }
            )
        ).Value;

    public async Task<IReadOnlyList<StatementView>> ListAsync(StatementFilter? filter = null) =>
        (await Statements.ListAsync(filter ?? new(), new() { Limit = Paging.MaxLimit }, Cancellation)).Value.Items;

    /// <summary>Writes a file into the data folder, and gives its path.</summary>
    public async Task<string> SaveAsync(string name, string text)
    {
        await File.WriteAllTextAsync(PathOf(name), text, Cancellation);
        return PathOf(name);
    }

    public Task<List<T>> QueryAsync<T>(string sql) => Sql.ListAsync<T>(Owner, sql);

    public async Task<long> CountEventsAsync()
    {
        await using Db db = await Store.ConnectAsync(Cancellation);
        return await db.ScalarAsync<long>("SELECT count(*) FROM conformity.mt_events");
    }

    /// <summary>Runs SQL as a superuser with the triggers off.</summary>
    public Task TamperAsync(string sql) => Sql.RunAsync(Owner, $"SET session_replication_role = replica; {sql}");

    public Task<ToolRun> ToolAsync(params string[] arguments) => ToolRun.OfAsync([.. arguments, .. ToolOptions]);

    /// <summary>It leaves no event, as the keys of earlier releases did not, so a test counts only its own.</summary>
    public async Task<string> AddKeyAsync(Role role, string? name = null)
    {
        string key = $"lck_{Guid.NewGuid():N}";
        using var owner = Store.Open(new() { ConnectionString = Owner });
        await using Db db = await owner.ConnectAsync(Cancellation);
        await db.ExecuteAsync(
            "INSERT INTO conformity.access_keys (sha256, name, role) VALUES ($1, $2, $3)",
            AccessKeys.HashOf(key),
            name ?? role.Code(),
            role.Code()
        );
        return key;
    }

    public async ValueTask DisposeAsync()
    {
        Store.Dispose();
        await Server.DropDatabaseAsync(database);
    }
}
