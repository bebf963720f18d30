namespace LimsConformity.IntegrationTests;

/// <summary>Notes the <c>synchronous_commit</c> under which rows are committed: a deferred trigger runs in the commit.</summary>
internal static class CommitLog
{
    public static Task WatchAsync(Lab lab, params string[] tables) =>
        Sql.RunAsync(
            lab.Owner,
            """
            CREATE TABLE public.commits (line text);
            CREATE FUNCTION public.note_commit() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER AS $$ BEGIN
                INSERT INTO public.commits VALUES (TG_TABLE_NAME || ' ' || current_setting('synchronous_commit'));
                RETURN NULL;
            END $$;
            """
                + string.Concat(
                    tables.Select(table =>
                        $"CREATE CONSTRAINT TRIGGER note_commit AFTER INSERT ON {table} INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION public.note_commit();"
                    )
                )
        );

    public static Task<List<string>> ReadAsync(Lab lab) =>
        lab.QueryAsync<string>("""SELECT DISTINCT line COLLATE "C" FROM public.commits ORDER BY 1""");
}
