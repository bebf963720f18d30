using Wolverine;
using Wolverine.Runtime;
using Wolverine.Runtime.Handlers;
using Wolverine.Runtime.Routing;

namespace LimsConformity;

/// <summary>
/// Gives Wolverine the module's handlers ready made. A host therefore generates and compiles no code for them,
/// and no policy of the host can point them at its own Marten store.
/// </summary>
internal sealed class ConformityMessaging(IServiceProvider services) : IWolverineExtension, IMessageRouteSource
{
    public const string Inbox = "lims-conformity";
    public const string Jobs = "lims-conformity-jobs";
    public const string Announcements = "lims-conformity-announcements";

    private readonly Dictionary<Type, string> queues = [];

    /// <summary>
    /// A command has its one queue, so a host's rule for all messages cannot run it twice or out of turn.
    /// </summary>
    public bool IsAdditive => false;

    public IEnumerable<IMessageRoute> FindRoutes(Type messageType, IWolverineRuntime runtime) =>
        queues.TryGetValue(messageType, out string? queue)
            ? [MessageRoute.For(messageType, runtime.Endpoints.EndpointFor(new($"local://{queue}"))!, runtime)]
            : [];

    public void Configure(WolverineOptions options)
    {
        // One at a time, so that an order, its agreement and its results are handled as they were sent.
        options.LocalQueue(Inbox).UseDurableInbox().Sequential();
        options.LocalQueue(Jobs).UseDurableInbox().MaximumParallelMessages(2);
        options.LocalQueue(Announcements).UseDurableInbox().MaximumParallelMessages(4);

        Add<OpenOrder, OrderView>(Inbox);
        Add<AgreeDecisionRule, AgreementView>(Inbox);
        Add<RecordResults, IReadOnlyList<StatementView>>(Inbox);
        Add<CorrectResult, StatementView>(Inbox);
        Add<WithdrawStatement, StatementView>(Inbox);
        Add<PublishPolicy, Policy>(Inbox);
        Add<PublishSpecification, Specification>(Inbox);
        Add<ReissueStatements, RecalculationView>(Inbox);
        Add<ContinueRecalculation, RecalculationStep>(Jobs);
        Add<RunJob, JobState>(Jobs);
        Add<AnnounceEvents, int>(Announcements);
        Add<ImportTable, IReadOnlyList<StatementView>>(queue: null);
        Add<ReleaseReport, ReportView>(queue: null);
        options.PublishWithMessageRoutingSource(this);
        options.Policies.Add(new SubscriberPolicy(options));

        // A message belongs to the node that stored it. If an outage cuts off the answer to that commit, or the
        // rescheduling of a retry, the node never runs it, and without this nobody would until the node stops.
        options.Durability.InboxStaleTime ??= TimeSpan.FromMinutes(1);

        void Add<TCommand, TAnswer>(string? queue)
            where TCommand : ConformityCommand<TAnswer>
        {
            options.AddMessageHandler((MessageHandler<TCommand>)new CommandHandler<TCommand, TAnswer>(services));
            if (queue is not null)
                queues[typeof(TCommand)] = queue;
        }
    }
}
