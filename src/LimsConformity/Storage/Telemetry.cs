using System.Diagnostics;
using System.Diagnostics.Metrics;
using LimsConformity.Model;

namespace LimsConformity.Storage;

/// <summary>Traces and metrics for OpenTelemetry. No tag holds a client's name or a result.</summary>
internal static class Telemetry
{
    public const string Name = "LimsConformity";

    public static readonly ActivitySource Source = new(Name);

    private static readonly Meter Meter = new(Name);

    public static readonly Counter<long> Sealed = Meter.CreateCounter<long>(
        "lims_conformity.ledger.sealed",
        "{event}",
        "Events added to the ledger"
    );

    public static readonly Gauge<double> SealingLag = Meter.CreateGauge<double>(
        "lims_conformity.ledger.lag",
        "s",
        "Age of the oldest event that is not sealed"
    );

    public static readonly Gauge<long> Unannounced = Meter.CreateGauge<long>(
        "lims_conformity.feed.unannounced",
        "{event}",
        "Sealed events that announcing has not reached"
    );

    public static readonly Counter<long> Replayed = Meter.CreateCounter<long>(
        "lims_conformity.replay.statements",
        "{statement}",
        "Statements decided again"
    );

    private static readonly Counter<long> Statements = Meter.CreateCounter<long>(
        "lims_conformity.statements",
        "{statement}",
        "Statements issued or withheld"
    );

    private static readonly Histogram<double> Commands = Meter.CreateHistogram<double>(
        "lims_conformity.command.duration",
        "s",
        "Time to run a command"
    );

    public static void Count(Changes committed)
    {
        foreach (var (outcome, count) in committed.Outcomes)
            Statements.Add(count, new KeyValuePair<string, object?>("outcome", outcome));
    }

    public static void Time(string command, bool isRefused, long started) =>
        Commands.Record(
            Stopwatch.GetElapsedTime(started).TotalSeconds,
            new("command", command),
            new("refused", isRefused)
        );
}
