namespace LimsConformity.Web;

/// <summary>Starts to decide stored statements again.</summary>
internal sealed record ReplayPage
{
    public static void Map(PageRoutes routes) =>
        routes.Form("/replay", Right.Check, new ReplayPage(), visit => visit.StartAsync(
                new()
                {
                    By = visit.Call.By,
                    Kind = JobKind.Replay,
                    Filter = SelectionFields.Read(visit),
                }
            ));
}

/// <summary>The fields that select the statements of a replay or a what-if.</summary>
internal sealed record SelectionFields : IPart
{
    /// <summary>On these forms a policy and a rule are the change to try, and select nothing.</summary>
    public static StatementFilter Read(Visit visit) => visit.Fields.Filter() with { Policy = null, Rule = null };
}
