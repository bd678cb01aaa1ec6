namespace HxPlugins.Hosting.Loading;

/// <summary>
/// A private temporary folder that lasts as long as the process. A process that is killed, or that only embeds .NET, cannot delete its own.
/// So each holds a lock on a file in its folder, and deletes the folders whose locks nobody holds.
/// </summary>
internal static class ProcessFolder
{
    private const string Prefix = "hxplugins-loaded-", LockName = "in-use";

    private static readonly Lock Creating = new();
    private static FileStream? held;
    private static int count;

    /// <exception cref="IOException">There is no temporary folder to write in.</exception>
    public static string NewSubfolder()
    {
        lock (Creating)
        {
            // A cleaner of old temporary files may have taken the folder of a process that has run for days.
            held = File.Exists(held?.Name) ? held : Create();
            return Path.Combine(Path.GetDirectoryName(held.Name)!, Invariant($"{++count}"));
        }
    }

    private static FileStream Create()
    {
        foreach (DirectoryInfo other in new DirectoryInfo(Path.GetTempPath()).GetDirectories($"{Prefix}*"))
        {
            // A new one may be about to take its lock.
            if (DateTime.UtcNow - other.LastWriteTimeUtc > TimeSpan.FromMinutes(1))
            {
                DeleteIfFree(other);
            }
        }

        // Python ends without telling .NET, so its package finds the folder by this name, and deletes it.
        DirectoryInfo own = Directory.CreateTempSubdirectory(Invariant($"{Prefix}{Environment.ProcessId}-"));
        FileStream stream = TakeLock(own);
        AppDomain.CurrentDomain.ProcessExit += (_, _) =>
        {
            stream.Dispose();
            DeleteIfFree(own);
        };
        return stream;
    }

    private static FileStream TakeLock(DirectoryInfo folder) =>
        new(Path.Combine(folder.FullName, LockName), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);

    private static void DeleteIfFree(DirectoryInfo folder)
    {
        try
        {
            if (folder.LinkTarget is null)
            {
                TakeLock(folder).Dispose();
                folder.Delete(recursive: true);
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // It is in use, or another user's.
        }
    }
}
