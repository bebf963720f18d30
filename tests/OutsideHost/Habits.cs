using System.Text.Json;
using System.Transactions;
using JasperFx.Resources;
using LimsConformity;
using LimsConformity.Documents;
using Microsoft.EntityFrameworkCore;
using Npgsql;
using Wolverine;
using Wolverine.Runtime;

namespace OutsideHost;

/// <summary>
/// Does what an ordinary host does, in one process because each takes seconds to start. It judges nothing: it prints
/// what it saw, as a line of JSON for each habit.
/// </summary>
internal sealed class Habits(string service, string owner, string keys)
{
    private const string Schema = """
        SELECT concat_ws(' ', table_name, column_name, data_type) FROM information_schema.columns WHERE table_schema = 'conformity'
        UNION ALL SELECT indexdef FROM pg_indexes WHERE schemaname = 'conformity'
        UNION ALL SELECT pg_get_functiondef(oid) FROM pg_proc WHERE pronamespace = 'conformity'::regnamespace
        """;

    private static readonly Guid Order = OpenOrder.IdOf("LB/1/2026");

    public async Task TryAllAsync()
    {
        await QueryAsync(PlainDb.Table + "; GRANT ALL ON lims.heard, lims.\"heard_Id_seq\" TO conformity_service");
        await using (NpgsqlDataSource source = NpgsqlDataSource.Create(service))
        {
            await SeeAsync("resource setup as the service", () => RecordUnheardAsync(source));
            await SeeAsync("data source afterwards", async () =>
                await source.CreateCommand("SELECT 'open'").ExecuteScalarAsync()
            );
        }

        await SeeAsync("listening", ListenAsync);
        await SeeAsync("broken handler", async () =>
            await StartWithAsync(typeof(MailListener), typeof(BrokenListener))
        );
        await SeeAsync("separate queues", () => StartWithAsync(typeof(MailListener), typeof(InvoiceListener)));
        await SeeAsync("resource setup as the owner", SetUpAsOwnerAsync);
    }

    /// <summary>Prints a value, or the exception that came in its place.</summary>
    public static async Task SeeAsync<T>(string habit, Func<Task<T>> attempt)
    {
        object? seen;
        try
        {
            seen = await attempt();
        }
        catch (Exception fault)
        {
            seen = $"{fault.GetType().Name}: {fault.Message}";
        }

        Console.WriteLine(JsonSerializer.Serialize(new { habit, seen }));
    }

    private static RecordResults Result(string key) =>
        new()
        {
            By = "lims",
            OrderId = Order,
            Results =
            [
                new()
                {
                    Key = key,
                    Sample = key,
                    Parameter = "nitrate",
                    Requirement = new() { Specification = "the regulation", Upper = "50" },
                    Result = new() { Value = "12", Uncertainty = "1" },
                },
            ],
        };

    private static async Task<string> InRolledBackScopeAsync(Func<Task<string>> work)
    {
        using var scope = new TransactionScope(TransactionScopeAsyncFlowOption.Enabled);
        return await work();
    }

    private static async Task<string> ExecuteAsync(IMessageBus bus, string key) =>
        $"{(await bus.ExecuteAsync(Result(key))).Value[0].Verdict}";

    private static async Task<string> SendAsync(IMessageBus bus, string key)
    {
        await bus.SendAsync(Result(key));
        return "sent";
    }

    private async Task<string> RecordUnheardAsync(NpgsqlDataSource source)
    {
        await using Running host = await Running.StartAsync(Build(source));
        return await ExecuteAsync(host.Bus, "before a handler");
    }

    private async Task<string> ListenAsync()
    {
        await using NpgsqlDataSource source = NpgsqlDataSource.Create(service);
        await using Running host = await Running.StartAsync(Build(source, typeof(PlainListener)));
        IMessageBus bus = host.Bus;

        await SeeAsync("execute in a scope", () =>
            InRolledBackScopeAsync(() => ExecuteAsync(bus, "executed in a scope"))
        );
        await SeeAsync("send in a scope", () => InRolledBackScopeAsync(() => SendAsync(bus, "sent in a scope")));

        await SeeAsync("send in a scope that completes", async () =>
        {
            using var scope = new TransactionScope(TransactionScopeAsyncFlowOption.Enabled);
            string answer = await SendAsync(bus, "sent in a completed scope");
            scope.Complete();
            return answer;
        });

        // Commands are handled in the order sent, and announced in the order stored.
        await SendAsync(bus, "last");
        await AwaitHeardAsync("last");
        await SeeAsync("heard", () => QueryAsync("SELECT \"What\" FROM lims.heard"));
        await SeeAsync("stored", () =>
            QueryAsync("SELECT data #>> '{statement,key}' FROM conformity.mt_events WHERE data ? 'statement'")
        );

        await new FromCode(host).TryAllAsync();
        await AwaitHeardAsync("report");
        await SeeAsync("heard of releases", () =>
            QueryAsync("SELECT \"What\" FROM lims.heard WHERE \"What\" LIKE 'report%'")
        );
        await SeeAsync("dead letters", () =>
            QueryAsync("SELECT exception_message FROM conformity_messages.wolverine_dead_letters")
        );
        return "done";
    }

    /// <summary>The modes of the queues that the withdrawals go to.</summary>
    private async Task<string[]> StartWithAsync(params Type[] listeners)
    {
        await using NpgsqlDataSource source = NpgsqlDataSource.Create(service);
        await using Running host = await Running.StartAsync(Build(source, listeners));
        var runtime = host.Services.GetRequiredService<IWolverineRuntime>();
        return
        [
            .. runtime
                .RoutingFor(typeof(ConformityStatementWithdrawn))
                .Routes.Select(route => $"{runtime.Endpoints.EndpointFor(route.Describe().Endpoint)!.Mode}"),
        ];
    }

    /// <summary>What came into the module's schema, or went from it.</summary>
    private async Task<HashSet<string>> SetUpAsOwnerAsync()
    {
        HashSet<string> difference = [.. await QueryAsync(Schema)];
        await using NpgsqlDataSource source = NpgsqlDataSource.Create(owner);
        await using Running host = await Running.StartAsync(Build(source));
        difference.SymmetricExceptWith(await QueryAsync(Schema));
        return difference;
    }

    private IHost Build(NpgsqlDataSource source, params Type[] listeners)
    {
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(null);
        builder.UseWolverine(wolverine =>
        {
            wolverine.MultipleHandlerBehavior = MultipleHandlerBehavior.Separated;
            wolverine.Discovery.DisableConventionalDiscovery();
            foreach (Type listener in listeners)
                wolverine.Discovery.IncludeType(listener);
        });
        builder.Services.AddResourceSetupOnStartup();
        builder.Services.AddLimsConformity(source, options =>
            (options.KeyDirectory, options.Laboratory.Name) = (keys, "Outside Laboratory")
        );
        builder.Services.AddLimsConformityDocuments();
        builder.Services.AddDbContext<PlainDb>(db => db.UseNpgsql(service)).AddScoped<Notebook>();
        return builder.Build();
    }

    /// <summary>Returns once that was heard and nothing is left in the inbox, or there is a dead letter.</summary>
    private async Task AwaitHeardAsync(string what)
    {
        string sql = $"""
            SELECT 'heard' FROM lims.heard WHERE "What" LIKE '{what}%'
                AND NOT EXISTS (SELECT FROM conformity_messages.wolverine_incoming_envelopes WHERE status <> 'Handled')
            UNION SELECT 'dead' FROM conformity_messages.wolverine_dead_letters
            """;
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        while (await QueryAsync(sql) is [])
            await Task.Delay(50, patience.Token);
    }

    private async Task<List<string>> QueryAsync(string sql)
    {
        await using var connection = new NpgsqlConnection(owner);
        await connection.OpenAsync();
        await using NpgsqlDataReader rows = await new NpgsqlCommand(sql, connection).ExecuteReaderAsync();
        List<string> values = [];
        while (await rows.ReadAsync())
            values.Add(rows.GetString(0));
        return values;
    }
}
