using LimsConformity;
using Microsoft.EntityFrameworkCore;

namespace OutsideHost;

/// <summary>A context that Wolverine has not been told of.</summary>
public sealed class PlainDb(DbContextOptions<PlainDb> options) : DbContext(options)
{
    public const string Table = "CREATE TABLE lims.heard (\"Id\" serial PRIMARY KEY, \"What\" text NOT NULL)";

    public DbSet<Heard> Heard => Set<Heard>();

    public Task NoteAsync(string what)
    {
        Add(new Heard(0, what));
        return SaveChangesAsync();
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder) =>
        modelBuilder.Entity<Heard>().ToTable("heard", "lims");
}

public sealed record Heard(int Id, string What);

public sealed class Notebook(PlainDb db)
{
    public Task NoteAsync(string what) => db.NoteAsync(what);
}

// Wolverine finds none of these by its name, so each host has only those that it includes.
public static class PlainListener
{
    public static Task Handle(ConformityStatementIssued issued, PlainDb db) => db.NoteAsync(issued.Statement.Key);

    public static Task Handle(ConformityReportReleased released, Notebook notebook) =>
        notebook.NoteAsync($"report {released.Number} of {released.Statements.Count} by {released.By}");
}

public static class MailListener
{
    public static void Handle(ConformityStatementWithdrawn _) { }
}

public static class InvoiceListener
{
    public static void Handle(ConformityStatementWithdrawn _) { }
}

public interface IUnregistered;

public static class BrokenListener
{
    public static void Handle(ConformityStatementWithdrawn _, IUnregistered __) { }
}
