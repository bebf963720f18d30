using System.Runtime.InteropServices;
using System.Text;
using LimsConformity.Cli;

if (args is ["decide" or "issue", ..])
    WarmUp.Reading();
if (args is ["issue", ..])
    WarmUp.Writing();

// The first signal lets the command roll back and stop its database; a second one ends the process.
using var stop = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return await Tool.RunAsync(
    args,
    new Terminal(Console.OpenStandardOutput(), Console.Error, !Console.IsErrorRedirected),
    stop.Token
);

void Stop(PosixSignalContext signal)
{
    signal.Cancel = !stop.IsCancellationRequested;
    stop.Cancel();
}

// ASP.NET Core would otherwise generate a public class.
internal sealed partial class Program;
