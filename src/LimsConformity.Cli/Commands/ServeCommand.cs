using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Hosting;

namespace LimsConformity.Cli;

internal static class ServeCommand
{
    public static Verb Verb =>
        new(
            "serve",
            "Serves the HTTP API and the pages",
            RunAsync,
            Inputs.Text("urls", "URL", $"Where to listen; by default {Service.DefaultUrl}"),
            Inputs.Flag("demo", "Serves a separate store of example orders, and prints how to sign in")
        );

    private static async Task<Outcome<Exit>> RunAsync(Invocation run)
    {
        var (urls, isDemo) = (run.Fields.Text("urls") ?? Service.DefaultUrl, run.Fields.Flag("demo"));
        if (isDemo && run.Settings.Connection is not null)
            return Refusal.Invalid("demo", ToolMessages.DemoOnNamedServer);
        if (Service.CheckUrls(urls) is { } refusal)
            return refusal;

        string[] keys = isDemo ? await FillDemoAsync(run) : [];
        LimsConformityOptions options = await run.ConnectAsync(
            database: isDemo ? LocalPostgres.DemoDatabase : LocalPostgres.MainDatabase
        );
        using (var store = Store.Open(options))
            await ConformitySchema.CheckAsync(store, run.Cancellation);

        await using WebApplication service = Service.Build(options, run.Settings.Folder, urls);
        await Service.StartAsync(service, run.Cancellation);
        run.Terminal.Lines([.. service.Urls.Select(url => $"Listening on {url}"), .. keys]);
        run.Terminal.Note(
            isDemo
                ? "Open the address and sign in with one of these keys. Ctrl+C stops."
                : "Sign in with a key from `lims-conformity keys add NAME --role ROLE`. Ctrl+C stops."
        );

        using var stopping = CancellationTokenSource.CreateLinkedTokenSource(
            run.Cancellation,
            service.Lifetime.ApplicationStopping
        );
        Task watching = run.Settings.Connection is null
            ? (await run.StartLocalAsync()).KeepRunningAsync(stopping.Token)
            : Task.CompletedTask;
        await service.WaitForShutdownAsync(stopping.Token);
        await watching;
        return Exit.Done;
    }

    private static async Task<string[]> FillDemoAsync(Invocation run)
    {
        LimsConformityOptions options = await run.ConnectAsync(asOwner: true, LocalPostgres.DemoDatabase);
        (options.Laboratory, options.CheckpointDirectory) = (DemoData.Laboratory, null);
        using var store = Store.Open(options);
        await DemoData.FillAsync(store, run.Cancellation);

        // Only hashes are kept, so each start makes new keys.
        List<string> lines = [];
        foreach (Role role in Enum.GetValues<Role>())
        {
            await AccessKeys.RevokeAsync(store, role.Code(), run.Person, run.Cancellation);
            string key = (await AccessKeys.AddAsync(store, new(role.Code()), role, run.Person, run.Cancellation)).Value;
            lines.Add($"{role.Code().PadRight(8)} {key}");
        }

        return [.. lines];
    }
}
