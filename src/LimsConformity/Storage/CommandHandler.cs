using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Wolverine;
using Wolverine.ErrorHandling;
using Wolverine.Runtime;
using Wolverine.Runtime.Handlers;

namespace LimsConformity.Storage;

/// <summary>Runs a command whose type the caller knows only by its answer.</summary>
internal interface ICommandHandler<TAnswer>
{
    Task<Outcome<TAnswer>> RunAsync(ConformityCommand<TAnswer> command, CancellationToken cancellation);
}

/// <summary>
/// Makes a use case's handler a ready-made Wolverine handler, whether a caller waits for the answer or the command came
/// through the inbox.
/// </summary>
internal abstract class CommandHandler<TCommand, TAnswer>(Store store)
    : MessageHandler<TCommand>,
        ICommandHandler<TAnswer>
    where TCommand : ConformityCommand<TAnswer>
{
    private static readonly TimeSpan Patience = TimeSpan.FromDays(1);

    protected Store Store => store;

    /// <summary>
    /// True for work whose order does not matter. When the database refuses it, it makes room for other work and is
    /// tried again later.
    /// </summary>
    protected virtual bool StepsAside => false;

    public async Task<Outcome<TAnswer>> RunAsync(ConformityCommand<TAnswer> command, CancellationToken cancellation)
    {
        using Activity? activity = Telemetry.Source.StartActivity(typeof(TCommand).Name);
        long started = Stopwatch.GetTimestamp();
        try
        {
            Outcome<TAnswer> outcome = command.FindProblems() ?? await HandleAsync((TCommand)command, cancellation);
            Telemetry.Time(typeof(TCommand).Name, outcome.IsRefused, started);
            return outcome;
        }
        catch (Exception fault) when (!cancellation.IsCancellationRequested && IsRefusalOfDatabase(fault))
        {
            store.Troubles.NoteRefusedCommand();
            throw;
        }
    }

    public override void ConfigureChain(HandlerChain chain)
    {
        chain.ExecutionTimeoutInSeconds = (int)Patience.TotalSeconds;
        chain.OnException<CommandRefusedException>().MoveToErrorQueue();
        if (StepsAside)
            chain
                .OnException(IsRefusalOfDatabase, "the database refuses it")
                .ScheduleRetryIndefinitely(TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(30));
    }

    /// <summary>
    /// Loads the state that a well-formed command needs, lets the model decide, and commits what that returns.
    /// </summary>
    protected abstract Task<Outcome<TAnswer>> HandleAsync(TCommand command, CancellationToken cancellation);

    protected sealed override async Task HandleAsync(
        TCommand message,
        MessageContext context,
        CancellationToken cancellation
    )
    {
        Envelope envelope = context.Envelope!;
        if (await TransactionScopes.WasRolledBackAsync(envelope, cancellation))
            return;

        if (envelope.DoNotCascadeResponse)
        {
            // A caller who asked for another type would otherwise get null, and never hear of a refusal.
            Outcome<TAnswer> answer = await RunAsync(message, cancellation);
            if (
                answer.IsRefused
                && envelope.ReplyRequested
                    != Wolverine.Util.WolverineMessageNaming.ToMessageTypeName(typeof(Outcome<TAnswer>))
            )
                throw new CommandRefusedException(answer.Refusal);
            await context.EnqueueCascadingAsync(answer);
        }
        else if (
            (await WhenAvailableAsync(() => RunAsync(message, cancellation), context, cancellation)).Refusal is
            { } refusal
        )
        {
            if (
                !await WhenAvailableAsync(
                    () => TryTellHostAsync(message, refusal, context.Runtime),
                    context,
                    cancellation
                )
            )
                throw new CommandRefusedException(refusal);
        }
    }

    private static bool IsRefusalOfDatabase(Exception fault) =>
        StoreUnavailableException.FindRefusal(fault) is not null;

    /// <summary>
    /// On a bus of its own the news is stored at once. On the command's, it would be stored after the command is done.
    /// </summary>
    private static async Task<bool> TryTellHostAsync(TCommand command, Refusal refusal, IWolverineRuntime runtime)
    {
        if (!runtime.Services.GetRequiredService<HandlerGraph>().CanHandle(typeof(CommandRefused<TCommand>)))
            return false;
        await new MessageBus(runtime).SendAsync(new CommandRefused<TCommand> { Command = command, Refusal = refusal });
        return true;
    }

    /// <summary>
    /// Waits for a database that is away. Rescheduling would need that database, and would let later messages overtake
    /// this one.
    /// </summary>
    private async Task<T> WhenAvailableAsync<T>(
        Func<Task<T>> attempt,
        MessageContext context,
        CancellationToken cancellation
    )
    {
        while (true)
        {
            try
            {
                return await attempt();
            }
            catch (Exception fault)
                when (!cancellation.IsCancellationRequested && StoreUnavailableException.FindCause(fault) is { } cause)
            {
                context.Runtime.Services.GetRequiredService<FaultLog>().Note(cause);
                if (StepsAside && IsRefusalOfDatabase(cause))
                    throw;
                await Task.Delay(TimeSpan.FromSeconds(1), cancellation);
            }
        }
    }
}
