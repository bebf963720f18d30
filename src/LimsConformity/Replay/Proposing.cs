using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Replay;

/// <summary>
/// Loads what a what-if needs for a batch of statements, and asks the model what it would make of each.
/// </summary>
internal sealed class Proposing(Store store, Db db, WhatIf whatIf, Catalogue catalogue, DateTimeOffset at)
{
    /// <summary>Null for a statement that no longer stands.</summary>
    public async Task<List<(ResultLife Life, Outcome<Proposal>? Proposal)>> ProposeAsync(
        IReadOnlyList<Statement> statements
    )
    {
        ILookup<Guid, Cited<ConformityEvent>> events = await EventAddresses.LoadAsync(
            db,
            statements.Select(statement => EventAddresses.OfKey(statement.OrderId, statement.Key))
        );
        Dictionary<Guid, (Order Order, Lives Lives)> orders = [];
        foreach (Guid id in statements.Select(statement => statement.OrderId).Distinct())
            orders[id] = (
                await store.LoadOrderAsync(db, id) ?? throw StoreFaultException.Unreadable(),
                Lives.Of(events[id])
            );

        List<(ResultLife, Outcome<Proposal>?)> proposals = [];
        foreach (Statement statement in statements)
        {
            var (order, lives) = orders[statement.OrderId];
            ResultLife life = lives[statement.Key];
            if (life.Standing.FirstOrDefault(stored => stored.Id == statement.StatementId) is not { } standing)
            {
                proposals.Add((life, null));
                continue;
            }

            Order cited = order with
            {
                Agreed = await store.Agreements.GetAsync(db, order.Id, standing.Statement.AgreementVersion),
            };
            proposals.Add((life, Proposal.For(whatIf, new(cited, life, catalogue, at), order.Agreed)));
        }

        return proposals;
    }
}
