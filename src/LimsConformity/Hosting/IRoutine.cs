namespace LimsConformity.Hosting;

/// <summary>Work that every node repeats for as long as it runs.</summary>
internal interface IRoutine
{
    /// <summary>What its failure means, as a sentence without a full stop.</summary>
    string Failure { get; }

    /// <summary>Returns whether the next round should follow at once.</summary>
    Task<bool> RunRoundAsync(CancellationToken cancellation);

    Task RestAsync(CancellationToken cancellation);
}
