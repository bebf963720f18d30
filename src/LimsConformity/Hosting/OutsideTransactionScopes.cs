using System.Transactions;
using Wolverine;

namespace LimsConformity.Hosting;

/// <summary>
/// Wolverine runs a local message as soon as it is sent, whatever becomes of the scope around it. A statement cannot be
/// taken back unseen, so the command is refused before it is stored.
/// </summary>
internal sealed class OutsideTransactionScopes : IEnvelopeRule
{
    public void Modify(Envelope envelope)
    {
        if (Transaction.Current is not null)
            throw new InvalidOperationException(
                $"{envelope.Message?.GetType().Name} was not sent: inside a TransactionScope it would run even if the scope rolled back. "
                    + "Send it through Wolverine's outbox in a transaction of the database, or after the scope has ended."
            );
    }
}
