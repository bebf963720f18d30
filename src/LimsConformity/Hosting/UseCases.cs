using LimsConformity.Jobs;
using LimsConformity.Orders;
using LimsConformity.Publishing;
using LimsConformity.Recording;
using LimsConformity.Replay;
using LimsConformity.Reports;
using LimsConformity.Samples;
using LimsConformity.Storage;
using Wolverine;
using Wolverine.Runtime.Handlers;

namespace LimsConformity.Hosting;

/// <summary>One command with its handler.</summary>
/// <param name="Command">The command's type.</param>
/// <param name="Queue">
/// The durable queue that takes it when nobody waits for its answer; null if it is only ever invoked.
/// </param>
/// <param name="CreateHandler">Makes its handler.</param>
/// <param name="AddTo">Gives Wolverine that handler.</param>
/// <param name="Refused">What a host hears when it sent the command as a message and it was refused.</param>
internal sealed record UseCase(
    Type Command,
    string? Queue,
    Func<Store, object> CreateHandler,
    Action<WolverineOptions, Store> AddTo,
    Notification Refused
);

/// <summary>Every command of the module.</summary>
internal static class UseCases
{
    public const string Inbox = "lims-conformity";
    public const string Jobs = "lims-conformity-jobs";
    public const string Announcements = "lims-conformity-announcements";

    public static IReadOnlyDictionary<Type, UseCase> ByCommand { get; } =
        new[]
        {
            Of(Inbox, store => new OpenOrderHandler(store)),
            Of(Inbox, store => new DescribeOrderHandler(store)),
            Of(Inbox, store => new AgreeDecisionRuleHandler(store)),
            Of(Inbox, store => new RegisterSampleHandler(store)),
            Of(Inbox, store => new RecordResultsHandler(store)),
            Of(Inbox, store => new CorrectResultHandler(store)),
            Of(Inbox, store => new WithdrawStatementHandler(store)),
            Of(Inbox, store => new ExcludeItemHandler(store)),
            Of(Inbox, store => new SettleParameterHandler(store)),
            Of(Inbox, store => new PublishPolicyHandler(store)),
            Of(Inbox, store => new PublishSpecificationHandler(store)),
            Of(Inbox, store => new ReissueStatementsHandler(store)),
            Of(Jobs, store => new ContinueRecalculationHandler(store)),
            Of(Jobs, store => new RunJobHandler(store)),
            Of(Announcements, store => new AnnounceEventsHandler(store)),
            Of(queue: null, store => new ImportTableHandler(store)),
            Of(queue: null, store => new SaveTableProfileHandler(store)),
            Of(queue: null, store => new DescribeLaboratoryHandler(store)),
            Of(queue: null, store => new ChangeLogoHandler(store)),
            Of(queue: null, store => new ReleaseReportHandler(store)),
        }.ToDictionary(useCase => useCase.Command);

    /// <summary>
    /// Runs a command's handler without Wolverine, for a process that runs once and would spend most of its time
    /// starting it.
    /// </summary>
    public static Task<Outcome<TAnswer>> RunAsync<TAnswer>(
        this ConformityCommand<TAnswer> command,
        Store store,
        CancellationToken cancellation
    ) => ((ICommandHandler<TAnswer>)ByCommand[command.GetType()].CreateHandler(store)).RunAsync(command, cancellation);

    private static UseCase Of<TCommand>(string? queue, Func<Store, MessageHandler<TCommand>> create) =>
        new(
            typeof(TCommand),
            queue,
            create,
            (options, store) => options.AddMessageHandler(create(store)),
            Notification.Of<CommandRefused<TCommand>>()
        );
}
