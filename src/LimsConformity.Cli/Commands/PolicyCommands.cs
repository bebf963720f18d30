using System.CommandLine;

namespace LimsConformity.Cli;

internal static class PolicyCommands
{
    public static Command Group =>
        new("policies", "Lists, shows, checks and publishes policies")
        {
            new Verb("list", "Lists the built-in and the published policies", ListAsync),
            new Verb(
                "show",
                "Prints a policy's file, to start your own from",
                ShowAsync,
                Inputs.Positional("id", "The policy's id"),
                Inputs.Text("policy-version", "N", "An earlier version")
            ),
            new Verb(
                "check",
                "Checks a policy's file, with no database",
                run => Task.FromResult(Read(run).Select(policy => Print(run, policy, "valid"))),
                File,
                Inputs.Language
            ),
            new Verb(
                "publish",
                "Publishes a policy's file as a version that never changes",
                PublishAsync,
                File,
                Inputs.Language
            ),
        };

    private static Argument File => Inputs.Positional("file", "The policy's JSON file");

    private static async Task<Outcome<Exit>> ListAsync(Invocation run)
    {
        IReadOnlyList<Policy> policies = await new CatalogueReader(await run.OpenAsync()).ListPoliciesAsync(
            run.Cancellation
        );
        return run.IsJson
            ? run.PrintEach(policies.Select(PolicyView.Of), _ => [])
            : run.Print(policies, _ =>
                TextTable.Lines([
                    .. policies.Select(policy =>
                        (string[])[policy.Id, $"version {policy.Version}", string.Join(", ", policy.Sheet.Rules.Keys)]
                    ),
                ])
            );
    }

    private static Task<Outcome<Exit>> ShowAsync(Invocation run) =>
        run
            .Fields.Checked((Id: run.Fields.Required("id"), Version: run.Fields.Whole("policyVersion")))
            .ThenAsync(async asked =>
                (
                    Policy.FindBuiltIn(asked.Id, asked.Version)
                    ?? await new CatalogueReader(await run.OpenAsync()).GetPolicyAsync(
                        asked.Id,
                        asked.Version,
                        run.Cancellation
                    )
                ).Select(policy =>
                {
                    if (run.IsJson)
                        run.Terminal.Json(System.Text.Json.JsonElement.Parse(policy.Text));
                    else
                        run.Terminal.Write(policy.Text.TrimEnd() + "\n");
                    return Exit.Done;
                })
            );

    private static Task<Outcome<Exit>> PublishAsync(Invocation run) =>
        Read(run)
            .ThenAsync(async policy =>
                await run.SealAsync(
                    await run.ExecuteAsync(new PublishPolicy { By = Invocation.By, Text = policy.Text }),
                    published => Print(run, published, "published")
                )
            );

    private static Outcome<Policy> Read(Invocation run) =>
        Files.ReadText(run.Fields.Required("file")).Then(Policy.Parse);

    private static Exit Print(Invocation run, Policy policy, string state)
    {
        foreach (Problem warning in policy.Warnings)
            run.Terminal.Note($"warning: {warning.Describe(run.Language)}");
        return run.Print(PolicyView.Of(policy), _ =>
            [$"{policy.Id} version {policy.Version} is {state}; SHA-256 {policy.Hash}"]
        );
    }
}
