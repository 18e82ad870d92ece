namespace SurveyFit.IO;

/// <summary>The files that one run reads, so that none of them is overwritten and each can be cited.</summary>
internal sealed class InputLog
{
    private readonly List<string> paths = [];

    /// <summary>What <c>-</c> reads.</summary>
    public Stream? StandardInput { get; init; }

    public IReadOnlyList<string> Paths => paths;

    public static string NameOf(string path) => path == "-" ? "standard input" : path;

    public Stream Open(string path)
    {
        if (path == "-")
        {
            return StandardInput ?? Console.OpenStandardInput();
        }

        try
        {
            var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0, FileOptions.SequentialScan);
            if (stream.CanSeek && !paths.Contains(path))
            {
                paths.Add(path);
            }

            return stream;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InvalidInputException(
                Directory.Exists(path) ? $"{path} is a folder; name a file."
                : fault is FileNotFoundException or DirectoryNotFoundException or ArgumentException ? $"{path}: there is no such file; check the path."
                : $"{path} cannot be read ({fault.Message.TrimEnd('.')}); check its permissions, and close any program that holds it.");
        }
    }
}
