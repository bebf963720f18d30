namespace LimsConformity.Web;

/// <summary>
/// Who has a key to the standalone service. Where its database role may not change keys, the page gives the command
/// that does.
/// </summary>
internal sealed record KeysPage(IReadOnlyList<AccessKey> Keys, bool MayChange)
{
    /// <summary>A key that was just made, with its holder's name. No other page will show it.</summary>
    public (string Holder, string Key)? Made { get; private init; }

    /// <summary>What an administrator is to run.</summary>
    public string? Command { get; private init; }

    public static void Map(PageRoutes routes) =>
        routes.Form(
            "/keys",
            Right.Check,
            LoadAsync,
            (visit, page) =>
                visit.Fields.Text("revoke") is { } key ? page.RevokeAsync(visit, key) : page.AddAsync(visit),
            toSubmit: Right.Manage
        );

    private static async Task<Outcome<KeysPage>> LoadAsync(Visit visit)
    {
        visit.Suggest("holderRole", Role.Analyst.Code());
        var (store, cancellation) = (visit.Call.Store, visit.Call.Cancellation);
        return new KeysPage(
            await AccessKeys.ListAsync(store, cancellation),
            await AccessKeys.MayChangeAsync(store, cancellation)
        );
    }

    /// <summary>For a POSIX shell, in which nothing between single quotes has a meaning.</summary>
    private static string Quoted(string text) => $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    /// <summary>On this form the holder's name has a field of its own.</summary>
    private static Refusal OfHolder(Refusal refusal) =>
        new(
            refusal.Kind,
            [
                .. refusal.Problems.Select(problem =>
                    problem.Field == "name" ? problem with { Field = "holder" } : problem
                ),
            ]
        );

    private async Task<Outcome<Reply>> AddAsync(Visit visit)
    {
        Fields fields = visit.Fields;
        var holder = new Person(fields.Required("holder").Trim(), fields.Text("personId")?.Trim());
        Role role = fields.Check.Code<Role>("holderRole", fields.Required("holderRole")).GetValueOrDefault();
        if ((fields.Checked(holder).Refusal ?? AccessKeys.Check(holder)) is { } refusal)
            return OfHolder(refusal);

        if (!MayChange)
        {
            string id = holder.Id is null ? "" : $" --person-id={Quoted(holder.Id)}";
            return Reply.Show(
                this with
                {
                    Command = $"lims-conformity keys add --role {role.Code()}{id} -- {Quoted(holder.Name)}",
                }
            );
        }

        Outcome<string> key = await AccessKeys.AddAsync(
            visit.Call.Store,
            holder,
            role,
            visit.Call.Person,
            visit.Call.Cancellation
        );
        if (key.IsRefused)
            return OfHolder(key.Refusal);

        visit.Forget("holder", "personId");
        return Reply.Show((await LoadAsync(visit)).Value with { Made = (holder.Name, key.Value) });
    }

    /// <summary>By its fingerprint, so that a page which was left open cannot revoke its holder's next key.</summary>
    private async Task<Outcome<Reply>> RevokeAsync(Visit visit, string fingerprint)
    {
        if (
            Keys.FirstOrDefault(key => key.RevokedAt is null && key.Fingerprint == fingerprint)
            is not { Name: var name }
        )
            return Refusal.Conflict("", FormMessages.FormOutdated);
        if (name == visit.Call.By)
            return Refusal.Conflict("", KeyMessages.OwnKey);
        if (!MayChange)
            return Reply.Show(this with { Command = $"lims-conformity keys revoke -- {Quoted(name)}" });

        return (
            await AccessKeys.RevokeAsync(visit.Call.Store, name, visit.Call.Person, visit.Call.Cancellation)
        ).Select(_ => Reply.GoTo(visit.Link("/keys")));
    }
}
