using System.Globalization;
using System.Text;
using Notf.Db;
using Notf.Worker;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
Sqlite.TurnOffLocks();
return CommandTree.Run(args);
