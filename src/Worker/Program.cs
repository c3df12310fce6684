using System.Globalization;
using System.Text;
using Notf.Db;
using Notf.Worker;
using Notf.Worker.Cli;

StartupProfile.Start(args.FirstOrDefault());
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
Sqlite.TurnOffLocks();
return CommandTree.Run(args);
