namespace LimsConformity.Storage;

/// <summary>What has lately gone wrong with this process's writes. Each trouble is remembered for a minute.</summary>
internal sealed class Troubles
{
    private const long MemoryMilliseconds = 60_000;

    private long commandsUntil;
    private long clockUntil;

    /// <summary>Tells the operator: a host's log, or the tool's standard error.</summary>
    public Action<string> Warn { get; set; } = _ => { };

    /// <summary>For the health check, which anyone may read, so without particulars.</summary>
    public IEnumerable<string> Recent
    {
        get
        {
            if (Environment.TickCount64 < commandsUntil)
                yield return "The database has refused a command in the last minute";
            if (Environment.TickCount64 < clockUntil)
                yield return "An event was recorded with a doubtful time in the last minute";
        }
    }

    public void NoteRefusedCommand() => commandsUntil = Environment.TickCount64 + MemoryMilliseconds;

    public void NoteDoubtfulTime(string warning)
    {
        if (Environment.TickCount64 < clockUntil)
            return;
        clockUntil = Environment.TickCount64 + MemoryMilliseconds;
        Warn(warning);
    }
}
