namespace LimsConformity.Cli;

internal static class ProfileCommand
{
    public static Verb Verb =>
        new("profiles", "Lists the sets of table options that were saved with --save-profile", ListAsync);

    private static async Task<Outcome<Exit>> ListAsync(Invocation run)
    {
        Catalogue catalogue = await new CatalogueReader(await run.OpenExistingAsync()).LoadAsync(run.Cancellation);
        return run.PrintEach(catalogue.Profiles, profile =>
            [
                $"{profile.Name}, saved by {profile.By}",
                .. profile.Options.Select(option => $"{StatementLines.Indent}--{option.Name} {option.Value}"),
            ]
        );
    }
}
