using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using Optimizer.Engine.Answers;
using Optimizer.Web;

namespace Optimizer.Cli.Commands;

internal sealed class ServeCommand : Verb
{
    private readonly Option<string> _port = new("--port")
    {
        HelpName = "N",
        Description = "The port " + "to listen on; any that is free by default",
    };

    private readonly Option<bool> _noBrowser = new("--no-browser") { Description = "Only print the page's address" };

    public ServeCommand()
        : base("serve", "Open the planner's page: from a spreadsheet to a plan, in the browser", "serve")
    {
        Options.Remove(AsJson);
        Options.Add(_port);
        Options.Add(_noBrowser);
    }

    protected override async Task<Verdict> ExecuteAsync(Invocation call)
    {
        int port = call.Typed(_port)?.AsCount(IPEndPoint.MaxPort) ?? 0;
        await PageServer.RunAsync(call.Workspace, port, Announce, call.Terminal.Cancellation);
        return Verdict.Done;

        void Announce(Uri address)
        {
            call.Terminal.Print([address.ToString()]);
            call.Terminal.Note("The page is at this address, for this machine only. Ctrl+C stops it.");
            if (!call.Has(_noBrowser) && !TryOpenBrowser(address))
                call.Terminal.Note("No browser could be started; open the address in one.");
        }
    }

    private static bool TryOpenBrowser(Uri address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address.ToString()) { UseShellExecute = true })?.Dispose();
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
