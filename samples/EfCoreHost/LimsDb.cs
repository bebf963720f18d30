using Microsoft.EntityFrameworkCore;

namespace EfCoreHost;

public sealed class LimsDb(DbContextOptions<LimsDb> options) : DbContext(options)
{
    public DbSet<Measurement> Measurements => Set<Measurement>();

    protected override void OnModelCreating(ModelBuilder modelBuilder) =>
        modelBuilder.Entity<Measurement>().ToTable("measurements", "lims").HasKey(row => new { row.OrderId, row.Key });
}

/// <summary>The LIMS's own row for a result, with what it has heard of it.</summary>
public sealed class Measurement
{
    public required Guid OrderId { get; init; }

    public required string Key { get; init; }

    public required string Value { get; init; }

    /// <summary>A verdict, or Waiting, Withheld, Withdrawn or Refused.</summary>
    public string State { get; set; } = "Waiting";

    /// <summary>The statement's sentence, or why there is none.</summary>
    public string? Text { get; set; }

    /// <summary>The feed's position of the event that set the state.</summary>
    public long Position { get; set; }
}
