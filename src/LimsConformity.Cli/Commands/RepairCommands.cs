namespace LimsConformity.Cli;

internal static class RepairCommands
{
    public static Verb Reissue =>
        new(
            "reissue",
            "Supersedes the statements that a what-if showed; run it again to finish an interrupted one",
            ReissueAsync,
            Inputs.Positional("preview", "The id that `replay` printed"),
            Inputs.Reason
        );

    public static Verb Rebuild => new("rebuild", "Recreates the read models from the events", RebuildAsync);

    private static Task<Outcome<Exit>> ReissueAsync(Invocation run) =>
        run
            .Fields.Checked(
                new ReissueStatements
                {
                    By = Invocation.By,
                    PreviewId = run.Fields.Id("preview").GetValueOrDefault(),
                    Reason = run.Fields.Required("reason"),
                }
            )
            .ThenAsync(async command =>
                await run.SealAsync(
                    await (await run.ExecuteAsync(command)).ThenAsync(ordered => FinishAsync(run, ordered)),
                    done =>
                        run.Print(done, _ =>
                            [
                                .. done.Skipped.Select(skipped =>
                                    $"skipped ({skipped.Cause.Code()}): {skipped.StatementId}"
                                ),
                                $"Reissued {done.Reissued} of {done.Affected} statements.",
                            ]
                        )
                )
            );

    private static async Task<Outcome<RecalculationView>> FinishAsync(Invocation run, RecalculationView ordered)
    {
        IProgress<WorkDone> progress = run.Terminal.Progress("Reissuing");
        long done = ordered.Reissued + ordered.Skipped.Count;
        bool isFinished = ordered.IsFinished;
        while (!isFinished)
        {
            RecalculationStep step = (
                await run.ExecuteAsync(new ContinueRecalculation { By = Invocation.By, Id = ordered.Id })
            ).Value;
            progress.Report(new(done += step.Handled, ordered.Affected));
            isFinished = step.IsFinished;
        }

        return await new Replayer(await run.OpenAsync()).GetRecalculationAsync(ordered.Id, run.Cancellation);
    }

    private static async Task<Outcome<Exit>> RebuildAsync(Invocation run) =>
        run.Print(
            new
            {
                Events = await new Replayer(await run.OpenAsync()).RebuildAsync(
                    run.Terminal.Progress("Rebuilding"),
                    run.Cancellation
                ),
            },
            done => [$"Rebuilt the read models from {done.Events} events."]
        );
}
