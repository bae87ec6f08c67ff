namespace Optimizer.Core.Models;

/// <summary>A plugin threw or returned an impossible value. The message names the plugin and its input.</summary>
internal sealed class PluginException(string message, Exception? cause = null)
    : InvalidOperationException(message, cause);
