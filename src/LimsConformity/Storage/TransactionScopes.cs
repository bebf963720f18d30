using System.Runtime.CompilerServices;
using System.Transactions;
using Wolverine;

namespace LimsConformity.Storage;

/// <summary>
/// Wolverine runs a local message as soon as it is sent, whatever becomes of the scope around it. A statement cannot be
/// taken back unseen, so a command that was sent in a scope waits for that scope's end.
/// </summary>
internal sealed class TransactionScopes : IEnvelopeRule
{
    private static readonly ConditionalWeakTable<Envelope, Task<TransactionStatus>> Ends = [];

    /// <summary>
    /// False for a message that was sent in no scope, and for one that was read back from the inbox after a crash: it
    /// would rather run than be lost.
    /// </summary>
    public static async Task<bool> WasRolledBackAsync(Envelope envelope, CancellationToken cancellation) =>
        Ends.TryGetValue(envelope, out Task<TransactionStatus>? end)
        && await end.WaitAsync(cancellation) == TransactionStatus.Aborted;

    public void Modify(Envelope envelope)
    {
        if (Transaction.Current is not { } scope)
            return;

        var end = new TaskCompletionSource<TransactionStatus>(TaskCreationOptions.RunContinuationsAsynchronously);
        scope.TransactionCompleted += (_, ended) => end.TrySetResult(ended.Transaction!.TransactionInformation.Status);
        Ends.AddOrUpdate(envelope, end.Task);
    }
}
